import {render, Text} from 'ink';

render(<Text color="green">Hello, world</Text>).unmount();
