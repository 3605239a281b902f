import type {ParsedKey} from 'ssh2';
import {checkCertificate} from '../keys/check-certificate.js';
import {isCertificate, parseCertificate} from '../keys/parse-certificate.js';
import {fingerprintOf, parsePublicKey} from '../keys/public-key.js';
import {keyTypeOf, signatureObjection} from '../keys/signature.js';
import {consult} from './consult.js';
import {admit, deny, type Judgement} from './judgement.js';
import type {LoginAttempt} from './options.js';
import type {Policy} from './policy.js';
import type {KeyOffer} from './request.js';

/** A client first asks whether a key would do, which anyone can ask of any key, and then signs. */
export async function judgeKey(
  offer: KeyOffer,
  attempt: LoginAttempt,
  policy: Policy,
): Promise<Judgement> {
  if (isCertificate(offer.algorithm)) return judgeCertificate(offer, attempt, policy);
  const key = parsePublicKey(keyTypeOf(offer.algorithm), offer.data);
  if (typeof key === 'string') return deny(key);

  const {authorizedKeys, callbacks} = policy;
  const fingerprint = fingerprintOf(key);
  const grant = (await authorizedKeys?.())?.grants.get(fingerprint);
  if (!grant && !callbacks.publicKey) return deny(`${fingerprint} is not listed`);
  const unproved = demandProof(key, offer);
  if (unproved) return unproved;
  if (grant) return admit({method: 'publickey'}, {...grant, fingerprint});

  const publicKey = `${key.type} ${key.getPublicSSH().toString('base64')}`;
  const answer = await consult(() => callbacks.publicKey?.({...attempt, fingerprint, publicKey}));
  if (answer.outcome === 'deny') return answer;
  return admit({method: 'publickey', data: answer.data}, {fingerprint});
}

async function judgeCertificate(
  offer: KeyOffer,
  attempt: LoginAttempt,
  {authorizedKeys}: Policy,
): Promise<Judgement> {
  const parsed = parseCertificate(offer.algorithm, offer.data);
  if (typeof parsed === 'string') return deny(parsed);
  const {key, keyId, serial, principals, authority} = parsed;
  const grant = checkCertificate(parsed, (await authorizedKeys?.())?.authorities ?? [], attempt);
  if (typeof grant === 'string') return deny(`the certificate "${keyId}" is refused: ${grant}`);

  const certificate = Object.freeze({
    keyId,
    serial: String(serial),
    principals: Object.freeze(principals),
    authority: fingerprintOf(authority),
  });
  return (
    demandProof(key, offer) ??
    admit({method: 'publickey', certificate}, {...grant, fingerprint: fingerprintOf(key)})
  );
}

/** The answer to a client that has not proved that it holds the key. */
function demandProof(key: ParsedKey, {proof}: KeyOffer): Judgement | undefined {
  if (!proof) return {outcome: 'ask-for-signature'};
  const objection = signatureObjection(key, proof.signed, proof.signature);
  return objection ? deny(objection) : undefined;
}
