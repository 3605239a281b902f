import {Box, FocusScope, Overlay} from 'platen';
import {Dialog} from 'platen/ui';

/** Each way to make a modal. All are one size and in one place, so that one hides another. */
export const modals = {
  Dialog: props => <Dialog width={30} height={9} {...props} />,
  'a scope in an Overlay': ({children, ...props}) => (
    <Overlay width={30} height={9} {...props}>
      <FocusScope modal>{children}</FocusScope>
    </Overlay>
  ),
  'an Overlay in a scope': ({children, ...props}) => (
    <Box position="absolute">
      <FocusScope modal>
        <Overlay width={30} height={9} {...props}>
          {children}
        </Overlay>
      </FocusScope>
    </Box>
  ),
};
