import {createHash, createPublicKey} from 'node:crypto';
import ssh2, {type ParsedKey} from 'ssh2';

const supportedTypes = /^(ssh-ed25519|ssh-rsa|ecdsa-sha2-nistp(256|384|521))$/;
const fewestRsaBits = 2048;

/** As `ssh-keygen -l` prints it. */
export function fingerprintOf(key: ParsedKey): string {
  const digest = createHash('sha256').update(key.getPublicSSH()).digest('base64');
  return `SHA256:${digest.replace(/=+$/, '')}`;
}

/** Why no key of this type can be used, if none can. */
export function typeObjection(type: string): string | undefined {
  if (supportedTypes.test(type)) return undefined;
  if (type.includes('-cert-')) return 'certificates are not keys; list their cert-authority';
  if (type.startsWith('sk-')) return 'FIDO security keys are not supported';
  return `keys of type ${type} are not supported`;
}

/** Why a key is unfit for use, if it is. */
export function keyObjection(key: ParsedKey): string | undefined {
  if (key.type !== 'ssh-rsa') return typeObjection(key.type);
  const bits = createPublicKey(key.getPublicPEM()).asymmetricKeyDetails?.modulusLength ?? 0;
  if (bits >= fewestRsaBits) return undefined;
  return `an RSA key of ${bits} bits is too weak (the least is ${fewestRsaBits})`;
}

/** Reads a key in the wire's format that claims to be of `type`, or says what is wrong with it. */
export function parsePublicKey(type: string, data: Buffer): ParsedKey | string {
  const unsupported = typeObjection(type);
  if (unsupported) return unsupported;
  const damaged = `this is not a whole ${type} key`;
  try {
    const key = ssh2.utils.parseKey(data);
    // One key has one encoding, and so one fingerprint.
    if (key instanceof Error || key.type !== type || !key.getPublicSSH().equals(data)) {
      return damaged;
    }
    return keyObjection(key) ?? key;
  } catch {
    return damaged;
  }
}
