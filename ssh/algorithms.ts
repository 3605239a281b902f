import type {Algorithms} from 'ssh2';

/**
 * ssh2's own defaults include SHA-1, and a group exchange that its server does not implement. The
 * post-quantum exchange is added in ssh2-internals/hybrid.ts. Of these, a client gets its favourite.
 */
export const algorithms: Algorithms = {
  kex: [
    'curve25519-sha256',
    'curve25519-sha256@libssh.org',
    'ecdh-sha2-nistp256',
    'ecdh-sha2-nistp384',
    'ecdh-sha2-nistp521',
    // For clients that are built without elliptic curves.
    'diffie-hellman-group14-sha256',
  ],
  cipher: [
    'aes128-gcm@openssh.com',
    'aes256-gcm@openssh.com',
    'chacha20-poly1305@openssh.com',
    'aes128-ctr',
    'aes192-ctr',
    'aes256-ctr',
  ],
  hmac: [
    'hmac-sha2-256-etm@openssh.com',
    'hmac-sha2-512-etm@openssh.com',
    'hmac-sha2-256',
    'hmac-sha2-512',
  ],
  // With compression on, ssh2 throws when it writes to a connection that has dropped.
  compress: ['none'],
};
