// Compares the public API with its record in docs/api-report, or with --update rewrites the record.
import {mkdirSync, readFileSync} from 'node:fs';
import {basename, resolve} from 'node:path';
import {fileURLToPath} from 'node:url';
import {Extractor, ExtractorConfig} from '@microsoft/api-extractor';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const updates = process.argv.includes('--update');
const {exports} = JSON.parse(readFileSync('package.json', 'utf8'));
const quiet = {default: {logLevel: 'none'}};
const stale = [];

mkdirSync('docs/api-report', {recursive: true});
for (const [path, {types}] of Object.entries(exports)) {
  if (!types) continue;
  const name = path === '.' ? 'platen' : basename(path);
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: resolve(types),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {files: [types], compilerOptions: {module: 'nodenext', types: ['node']}},
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: resolve('docs/api-report'),
        reportTempFolder: resolve('node_modules/.cache/api-report'),
        // Types that are not exported by name are a part of the API all the same.
        includeForgottenExports: true,
        tagsToReport: {},
      },
      messages: {
        compilerMessageReporting: quiet,
        extractorMessageReporting: quiet,
        tsdocMessageReporting: quiet,
      },
    },
  });
  const messageCallback = message => Object.assign(message, {handled: true});
  const {apiReportChanged} = Extractor.invoke(config, {localBuild: updates, messageCallback});
  if (apiReportChanged) stale.push(name);
}

if (stale.length > 0 && !updates) {
  console.error(
    `The API of ${stale.join(', ')} differs from docs/api-report. If that is meant, and breaks no program, run: npm run api -- --update`,
  );
  process.exitCode = 1;
}
