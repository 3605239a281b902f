/** The first byte of each packet that Platen reads or writes by itself (RFC 4250, section 4.1). */
export const messages = {
  disconnect: 1,
  unimplemented: 3,
  serviceRequest: 5,
  serviceAccept: 6,
  extensionInfo: 7,
  keyExchangeInit: 20,
  loginRequest: 50,
  loginFailure: 51,
  loginSuccess: 52,
  banner: 53,
  // Each login method gives the numbers from 60 its own meaning.
  keyWouldDo: 60,
  question: 60,
  answer: 61,
} as const;

const between = (type: number, first: number, last: number): boolean =>
  type >= first && type <= last;

export const isKeyExchangeMessage = (type: number): boolean => between(type, 20, 49);

export const isLoginMessage = (type: number): boolean =>
  type === messages.serviceRequest || between(type, 50, 79);

/** Global requests, channels, and the replies to both. */
export const isConnectionMessage = (type: number): boolean =>
  between(type, 80, 82) || between(type, 90, 100);

/** Those about the transport itself, such as DISCONNECT, IGNORE and DEBUG. */
export const isTransportMessage = (type: number): boolean => between(type, 1, 7);
