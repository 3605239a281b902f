import {Text} from 'platen';
import {type PageProps, useApi} from 'platen/router';
import type {User} from '../../api/users/[id].js';

export default function UserPage({params}: PageProps<'/users/[id]'>) {
  const {data, error} = useApi<User>('/api/users/[id]', {params});
  if (error) return <Text color="red">{error.message}</Text>;
  return <Text>{data ? `User ${params.id} is ${data.name}.` : 'Loading…'}</Text>;
}
