const xColor = hex =>
  `rgb:${hex
    .match(/\w\w/g)
    .map(pair => pair.repeat(2))
    .join('/')}`;

/**
 * Teaches an emulator to answer what xterm.js does not. Returns the traits, which may be changed, with
 * `asked`, a list of the queries so far, and `on`, the set of modes that are switched on.
 */
export function answering({terminal}, given = {}) {
  const traits = {offers: [], palette: {}, ...given, asked: [], on: new Set()};
  const {parser} = terminal;
  const handle = (query, reply) => {
    traits.asked.push(query);
    if (reply) terminal.input(reply, false);
    return true;
  };
  const color = (slot, hex) => handle(`color ${slot}`, hex && `\x1b]${slot};${xColor(hex)}\x1b\\`);
  parser.registerOscHandler(10, () => color(10, traits.foreground));
  parser.registerOscHandler(11, () => color(11, traits.background));
  parser.registerOscHandler(4, data => {
    const index = Number.parseInt(data, 10);
    return color(`4;${index}`, traits.palette[index]);
  });
  parser.registerCsiHandler({prefix: '>', final: 'c'}, () =>
    handle('model', `\x1b[>${traits.model ?? '41;390;0'}c`),
  );
  parser.registerCsiHandler({final: 'c'}, () =>
    handle('attributes', `\x1b[?62${traits.hasSixel ? ';4' : ''};22c`),
  );
  parser.registerCsiHandler({prefix: '>', final: 'q'}, () =>
    handle('name', traits.name && `\x1bP>|${traits.name}\x1b\\`),
  );
  parser.registerCsiHandler({prefix: '?', intermediates: '$', final: 'p'}, ([mode]) => {
    const state = traits.on.has(mode) ? 1 : traits.offers.includes(mode) ? 2 : 0;
    return handle(`mode ${mode}`, `\x1b[?${mode};${state}$y`);
  });
  parser.registerDcsHandler({intermediates: '$', final: 'q'}, () =>
    handle('style', `\x1bP1$r${traits.style ?? '0'}m\x1b\\`),
  );
  parser.registerDcsHandler({intermediates: '+', final: 'q'}, name =>
    handle('terminfo', `\x1bP0+r${name}\x1b\\`),
  );
  // xterm.js passes these on only if it is allowed to answer them itself.
  terminal.options.windowOptions = {getCellSizePixels: true, getWinSizePixels: true};
  parser.registerCsiHandler({final: 't'}, ([kind]) => handle(`size ${kind}`, traits.sizes?.[kind]));
  for (const [final, action] of Object.entries({h: 'add', l: 'delete'})) {
    parser.registerCsiHandler({prefix: '?', final}, ([mode]) => {
      traits.on[action](mode);
      return false;
    });
  }
  return traits;
}
