/** A web address, without the punctuation of the sentence around it. Brackets belong to it only in pairs. */
export const ADDRESS = /https?:\/\/(?:[^\s<>`"()]|\([^\s<>`"()]*\))*(?:[^\s<>`"().,;:!?'。，]|\([^\s<>`"()]*\))/g;
