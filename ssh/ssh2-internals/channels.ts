import type {Connection, ServerChannel, Session} from 'ssh2';
import {type ChannelOpen, inside, type PrivateSession} from './private-fields.js';

type PrivateChannel = {_chunk: unknown; _chunkcb: unknown};

const administrativelyProhibited = 1;

/**
 * Lets `objection` refuse a channel in words, before ssh2 sees it. The public events show neither
 * the packet size that the client asks for nor a way to give a reason.
 */
export function screenChannels(
  client: Connection,
  objection: (request: ChannelOpen) => string | undefined,
): void {
  const handlers = inside(client)._protocol._handlers;
  const open = handlers.CHANNEL_OPEN;
  handlers.CHANNEL_OPEN = (protocol, request) => {
    const reason = objection(request);
    if (reason === undefined) open(protocol, request);
    else protocol.channelOpenFail(request.sender, administrativelyProhibited, reason);
  };
}

/**
 * ssh2 answers no request on a session that has started, or whose input has ended. Clients that
 * use such requests as keepalives then take the server for dead.
 */
export function answerEveryRequest(client: Connection): void {
  const {_protocol, _chanMgr} = inside(client);
  const handle = _protocol._handlers.CHANNEL_REQUEST;
  _protocol._handlers.CHANNEL_REQUEST = (protocol, id, type, wantsReply, data) => {
    const session = _chanMgr.get(id);
    if (!session) return;
    session._ending = false;
    const hasStarted = session._channel !== undefined;
    handle(protocol, id, type, wantsReply && !hasStarted, data);

    const {outgoing} = session._chanInfo;
    // Nothing may follow our CLOSE, since the client is free to use the channel's number again.
    const isOpen = outgoing.state === 'open' || outgoing.state === 'eof';
    if (!wantsReply || !hasStarted || !isOpen) return;
    if (type === 'window-change') protocol.channelSuccess(outgoing.id);
    else protocol.channelFailure(outgoing.id);
  };
}

/** ssh2 forgets any room for output that a client grants before its session has started. */
export function keepEarlyWindow(client: Connection): void {
  const {_protocol, _chanMgr} = inside(client);
  const adjust = _protocol._handlers.CHANNEL_WINDOW_ADJUST;
  _protocol._handlers.CHANNEL_WINDOW_ADJUST = (protocol, id, bytes) => {
    const session = _chanMgr.get(id);
    if (session && !session._channel) session._chanInfo.outgoing.window += bytes;
    else adjust(protocol, id, bytes);
  };
}

/** ssh2 neither answers nor forgets a channel that is closed before it has started anything. */
export function closeUnusedChannel(client: Connection, session: Session): void {
  const {incoming, outgoing} = (session as unknown as PrivateSession)._chanInfo;
  inside(client)._chanMgr.remove(incoming.id);
  inside(client)._protocol.channelClose(outgoing.id);
}

/** ssh2 keeps the last stdout chunk that had to wait, and sends it again if stderr has to wait. */
export function forgetSentOutput(channel: ServerChannel): void {
  const state = channel as unknown as PrivateChannel;
  state._chunk = undefined;
  state._chunkcb = undefined;
}
