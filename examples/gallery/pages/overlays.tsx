import {Box} from 'platen';
import {Button, Card, CommandPalette, Dialog, Toaster, useToast} from 'platen/ui';
import {type ReactElement, useState} from 'react';

export const metadata = {title: 'Overlays'};

function Demos(): ReactElement {
  const toast = useToast();
  const [shown, setShown] = useState<'dialog' | 'palette'>();
  const close = (): void => setShown(undefined);
  const save = (): unknown => toast('Saved 3 files', {variant: 'success'});
  const remove = (): void => {
    close();
    toast('The branch is gone.', {title: 'Deleted', variant: 'danger'});
  };
  return (
    <Card title="Dialog, Toaster and CommandPalette">
      <Box columnGap={2} flexWrap="wrap">
        <Button onPress={save}>Show a toast</Button>
        <Button onPress={() => setShown('dialog')}>Open a dialog</Button>
        <Button onPress={() => setShown('palette')}>Search commands</Button>
      </Box>
      <Dialog
        open={shown === 'dialog'}
        onClose={close}
        title="Delete the branch?"
        actions={
          <>
            <Button onPress={close}>Cancel</Button>
            <Button variant="danger" onPress={remove}>
              Delete
            </Button>
          </>
        }
      >
        It has two commits that are on no other branch. This cannot be undone.
      </Dialog>
      <CommandPalette
        open={shown === 'palette'}
        onOpenChange={open => setShown(open ? 'palette' : undefined)}
        commands={[
          {label: 'Save all', hotkey: 'ctrl+s', onPress: save},
          {
            label: 'Delete the branch',
            description: 'asks first',
            onPress: () => setShown('dialog'),
          },
        ]}
      />
    </Card>
  );
}

export default function Overlays(): ReactElement {
  return (
    <Toaster>
      <Demos />
    </Toaster>
  );
}
