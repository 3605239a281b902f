import {Box, Text} from 'platen';
import {type LayoutProps, Menu} from 'platen/router';

export default function Layout({children}: LayoutProps) {
  return (
    <Box flexDirection="column" flexGrow={1}>
      <Menu flexDirection="row" paddingX={2} />
      <Box flexDirection="column" flexGrow={1} borderStyle="round" paddingX={1}>
        {children}
      </Box>
      <Text dimColor> Arrows move, Enter presses, Ctrl+C quits</Text>
    </Box>
  );
}
