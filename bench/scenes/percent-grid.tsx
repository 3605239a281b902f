import type {Grid, Kit} from './scene.js';

/** What an author writes in place of a grid, with a renderer that has none. */
export const percentGrid = ({Box}: Kit): Grid => ({
  Row: ({children}) => <Box flexDirection="row">{children}</Box>,
  Col: ({span, borderStyle, paddingX, children}) => (
    <Box
      flexDirection="column"
      width={`${(span * 100) / 12}%`}
      borderStyle={borderStyle}
      paddingX={paddingX}
    >
      {children}
    </Box>
  ),
});
