// What the server says during a login (RFC 4252, and RFC 4256 for questions).
import {encodeMessage, noLanguage} from '../wire/encode.js';
import {messages} from '../wire/messages.js';
import {WireReader} from '../wire/reader.js';
import type {KeyOffer} from './request.js';

/** Some clients ask for the login service again before each try. */
export function acceptService(request: Buffer): Buffer {
  const service = new WireReader(request, 1).text();
  if (service !== 'ssh-userauth') throw new Error('The client asked for an unknown service.');
  return encodeMessage(messages.serviceAccept, service);
}

export function banner(text: string): Buffer {
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
  return encodeMessage(messages.banner, `${lines.join('\r\n')}\r\n`, noLanguage);
}

export const success = (): Buffer => encodeMessage(messages.loginSuccess);

export function failure(methodsLeft: readonly string[]): Buffer {
  const isPartialSuccess = false;
  return encodeMessage(messages.loginFailure, methodsLeft.join(), isPartialSuccess);
}

/** It repeats the algorithm as the client named it, which for RSA is not the key's type. */
export const keyWouldDo = ({algorithm, data}: KeyOffer): Buffer =>
  encodeMessage(messages.keyWouldDo, algorithm, data);

export function question(text: string, echo: boolean): Buffer {
  const [title, instructions, count] = ['', '', 1];
  return encodeMessage(messages.question, title, instructions, noLanguage, count, text, echo);
}

/** The reply to `question`, unless the client gave none or several. */
export function readAnswer(payload: Buffer): string | undefined {
  const reader = new WireReader(payload, 1);
  return reader.uint32() === 1 ? reader.text() : undefined;
}
