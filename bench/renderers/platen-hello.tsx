import {render, Text} from 'platen';

render(<Text color="green">Hello, world</Text>).unmount();
