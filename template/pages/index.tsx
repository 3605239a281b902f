import {Box, type DOMElement, Text, useFocusState} from 'platen';
import {Link, type Metadata} from 'platen/router';
import {useRef, useState} from 'react';

export const metadata: Metadata = {title: 'Home', order: 1};

export default function Home() {
  const [count, setCount] = useState(0);
  const counter = useRef<DOMElement>(null);
  const {isFocused} = useFocusState(counter);
  return (
    <Box flexDirection="column" alignItems="flex-start" gap={1}>
      <Text bold>Welcome to Platen</Text>
      <Text>Edit pages/index.tsx and save. The count keeps its value.</Text>
      <Text ref={counter} autoFocus inverse={isFocused} onPress={() => setCount(count + 1)}>
        Count: {count}
      </Text>
      <Link href="/users/1">Meet the first user</Link>
    </Box>
  );
}
