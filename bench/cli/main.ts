// node bench/launch.mjs cli/main
import {measureCli} from './measure.js';

const {saveToScreen, scaffoldBytes, firstFrame} = await measureCli();

console.log(`Save to screen: ${saveToScreen.toFixed(0)} ms (target: under 150)`);
console.log(`The scaffold, built: ${(scaffoldBytes / 1000).toFixed(0)} kB (target: under 400)`);
for (const [name, {ten, thousand}] of Object.entries(firstFrame)) {
  console.log(
    `First frame, ${name}: ${ten.toFixed(0)} ms with 10 routes, ${thousand.toFixed(0)} ms with ` +
      `1,000: ${(thousand / ten).toFixed(2)} times (target: at most 1.5)`,
  );
}
