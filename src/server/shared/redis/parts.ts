import type {Report} from '../../../../ssh/events.js';
import type {RedisConnection} from './connection.js';
import type {Database} from './database.js';
import type {Mirror} from './mirror.js';

/** What a link to Redis is made of. */
export type Parts = {
  connection: RedisConnection;
  database: Database;
  mirror: Mirror;
  report: Report;
};
