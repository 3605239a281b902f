import {Box, FocusScope, Overlay} from 'platen';
import {Button, CommandPalette, Dialog, Select, Toaster, useToast} from 'platen/ui';
import {expect, test} from 'vitest';
import {randomFrom} from '../../support/random.js';
import {mount} from '../../support/terminal.js';
import {range} from '../../support/widgets.js';

const SEEDS = Number(process.env.SEEDS ?? 12);
const STEPS = 30;
const size = {columns: 40, rows: 14};
const keys = {tab: '\t', back: '\x1b[Z', up: '\x1b[A', down: '\x1b[B', escape: '\x1b[27u'};

function randomLayers(random) {
  const layers = [];
  for (const id of range(6)) {
    const holders = layers.filter(({kind}) => kind !== 'palette');
    layers.push({
      id,
      kind: random.pick(['dialog', 'dialog', 'own', 'own', 'palette']),
      parent: holders.length > 0 && random.chance(0.3) ? random.pick(holders).id : undefined,
      zIndex: random.chance(0.2) ? random.pick([1, 100, 250]) : undefined,
      hasAutoFocus: random.chance(0.3),
      isOpen: random.chance(0.2),
    });
  }
  return layers;
}

/** Every control has a name of its own, and reports it when it is pressed. */
function Controls({name, hasAutoFocus, scene}) {
  const press = part => () => scene.pressed.push(`${name}${part}`);
  return (
    <Box flexDirection="column">
      <Button onPress={press('a')}>{`${name}a`}</Button>
      <Select
        plain
        dropdown
        value={null}
        placeholder={`${name}s`}
        options={[`${name}o`]}
        onSubmit={press('o')}
      />
      <Button autoFocus={hasAutoFocus} onPress={press('b')}>{`${name}b`}</Button>
    </Box>
  );
}

function Layers({parent, scene}) {
  scene.toast = useToast();
  return scene.layers
    .filter(layer => layer.parent === parent)
    .map(layer => {
      const {id, kind, zIndex, hasAutoFocus, isOpen: open} = layer;
      const onOpenChange = isOpen => {
        layer.isOpen = isOpen;
        scene.render();
      };
      if (kind === 'palette') {
        const commands = [{label: `L${id}c`, onPress: () => scene.pressed.push(`L${id}c`)}];
        return <CommandPalette key={id} hotkey={[]} {...{open, onOpenChange, commands}} />;
      }
      const content = (
        <>
          <Controls name={`L${id}`} {...{hasAutoFocus, scene}} />
          <Layers parent={id} scene={scene} />
        </>
      );
      if (kind === 'dialog')
        return (
          <Dialog key={id} {...{open, onOpenChange, zIndex}}>
            {content}
          </Dialog>
        );
      return (
        open && (
          <Overlay key={id} width="100%" height={7} padding={2} zIndex={zIndex}>
            <FocusScope modal>{content}</FocusScope>
          </Overlay>
        )
      );
    });
}

test.each(range(SEEDS))('what gets Enter shows, and looks focused (seed %i)', async seed => {
  const random = randomFrom(seed);
  const scene = {layers: randomLayers(random), pressed: [], toasts: []};
  const tree = () => (
    <Toaster limit={1 + (seed % 4)} duration={600_000}>
      <Box height="100%" alignItems={seed % 2 ? 'center' : 'flex-end'}>
        <Controls name="P" hasAutoFocus scene={scene} />
      </Box>
      <Layers scene={scene} />
    </Toaster>
  );
  const app = mount(tree(), {...size, fullscreen: true});
  scene.render = () => app.rerender(tree());
  const toggle = () => {
    const layer = random.pick(scene.layers);
    layer.isOpen = !layer.isOpen;
  };
  const actions = [
    toggle,
    toggle,
    () => range(3).map(toggle),
    () => scene.toasts.push(scene.toast('note')),
    () => scene.toasts.shift()?.dismiss(),
    () => app.send(random.pick(Object.values(keys))),
    () => app.send(keys.tab),
    () => {
      const cell = `0;${random.int(1, 12)};${random.int(1, size.rows)}`;
      return app.send(`\x1b[<${cell}M\x1b[<${cell}m`);
    },
  ];

  for (const step of range(STEPS)) {
    await random.pick(actions)();
    scene.render();
    await app.waitUntilRenderFlush();
    const before = app.lines().join('\n');
    scene.pressed = [];
    await app.send('\r');
    const after = app.lines().join('\n');
    const context = `step ${step}\n${before}\nthen\n${after}`;
    if (scene.pressed.length > 0) {
      expect(scene.pressed, context).toHaveLength(1);
      expect(before, context).toContain(`❯ ${scene.pressed[0]}`);
    } else {
      // Nothing is pressed only when Enter opens a dropdown, which must have shown and now shows its option.
      const [, name] = /❯ (\w+)o/.exec(after) ?? [];
      expect(before, context).toContain(`${name}s`);
    }
  }
});
