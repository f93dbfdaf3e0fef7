import { createPublicKey, generateKeyPairSync, randomUUID, verify } from 'node:crypto';
import { Refusal } from './refusal.js';

export type Level = 'read' | 'write';

export interface Caller {
  readonly login: string;
  /** A person's token has none, and cannot make check runs. */
  readonly appId?: number;
  /** Without one, the token reaches every repository. */
  readonly installation?: number;
  readonly permissions: { readonly contents: Level; readonly pull_requests: Level; readonly checks?: Level };
}

export const APP_ID = 4711;
export const BOT = 'linephant[bot]';
export const PRIVATE_KEY = generateKeyPairSync('rsa', { modulusLength: 2048 })
  .privateKey.export({ type: 'pkcs1', format: 'pem' })
  .toString();

export class Tokens {
  readonly #callers = new Map<string, Caller>();

  issue(caller: Caller) {
    const token = `ghs_${randomUUID()}`;
    this.#callers.set(token, caller);
    return token;
  }

  expireAll() {
    this.#callers.clear();
  }

  callerOf(authorization = '') {
    const caller = this.#callers.get(authorization.split(' ')[1]);
    if (!caller) throw new Refusal(401, 'Bad credentials');
    return caller;
  }
}

export function requireAppSignature(authorization = '', now = Date.now()) {
  const [header, claims, signature = ''] = authorization.replace(/^bearer /i, '').split('.');
  const signed = Buffer.from(`${header}.${claims}`);
  const isSigned = verify('sha256', signed, createPublicKey(PRIVATE_KEY), Buffer.from(signature, 'base64url'));
  if (!isSigned || Number(JSON.parse(Buffer.from(claims, 'base64url').toString()).iss) !== APP_ID) {
    throw new Refusal(401, 'A JSON web token could not be decoded');
  }
  const { iat, exp } = JSON.parse(Buffer.from(claims, 'base64url').toString());
  const seconds = now / 1000;
  if (iat > seconds)
    throw new Refusal(401, "'Issued at' claim ('iat') must be an Integer representing a time in the past");
  if (exp > seconds + 600) throw new Refusal(401, "'Expiration time' claim ('exp') is too far in the future");
  if (exp < seconds) throw new Refusal(401, "'Expiration time' claim ('exp') must be a numeric value in the future");
}

export function requireWrite(caller: Caller, permission: keyof Caller['permissions'], status: number | string = 403) {
  if (caller.permissions[permission] !== 'write') throw new Refusal(status, 'Resource not accessible by integration');
}
