/** Words a fault from its facts: what is wrong and what to do. The user's code goes through `quote`. */
export type Message<Facts> = (facts: Facts) => string;

/** A rule's messages by id. The parameter of each gives the type of its facts. */
export type Messages = Readonly<Record<string, Message<never>>>;

export type FactsOf<Each> = Each extends () => string ? undefined : Each extends Message<infer Facts> ? Facts : never;

/** The id of a message, with the facts that it takes. */
export type Fault<Table extends Messages> = {
  [Id in keyof Table & string]: FactsOf<Table[Id]> extends undefined
    ? { readonly id: Id; readonly facts?: undefined }
    : { readonly id: Id; readonly facts: FactsOf<Table[Id]> };
}[keyof Table & string];

/** A fixed text for a fault whose facts only tell its kinds apart: `message<{ body: BodyKind }>('Move it.')`. */
export function message<Facts>(text: string): Message<Facts> {
  return () => text;
}
