import type {RouteContext} from 'platen/router';

export type User = {id: string; name: string};

const users: User[] = [{id: '1', name: 'Ada Lovelace'}];

export function GET(_request: Request, {params}: RouteContext<'/api/users/[id]'>) {
  return users.find(user => user.id === params.id) ?? new Response('No such user', {status: 404});
}
