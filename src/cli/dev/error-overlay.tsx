import {type ReactNode, useSyncExternalStore} from 'react';
import {FocusScope, Overlay, Text, useHotkey, useTerminal} from '../../index.js';
import type {ErrorReport} from '../describe-error.js';
import type {Problem} from './problem.js';

type Props = {problem: Problem; children: ReactNode};

/** Shows the current error over the app, which stays mounted beneath and so keeps its state. */
export function ErrorOverlay({problem, children}: Props): ReactNode {
  const report = useSyncExternalStore(problem.subscribe, problem.get);
  const {isFullscreen} = useTerminal();
  const panel = report && <Panel report={report} onClose={problem.clear} />;
  return (
    <>
      {children}
      {/* An inline frame may be too short to hold anything on top of it. */}
      {panel && isFullscreen ? <Overlay width="100%">{panel}</Overlay> : panel}
    </>
  );
}

function Panel({report, onClose}: {report: ErrorReport; onClose: () => void}): ReactNode {
  const {headline, place, excerpt, callers} = report;
  useHotkey('escape', onClose);
  return (
    <FocusScope borderStyle="round" borderColor="red" paddingX={1}>
      <Text bold color="red">
        {headline}
      </Text>
      {place && <Text>{place}</Text>}
      {excerpt.length > 0 && <Text> </Text>}
      {excerpt.map(({text, isFault}) => (
        <Text key={text} bold={isFault} dimColor={!isFault} wrap="truncate">
          {isFault ? '>' : ' '} {text}
        </Text>
      ))}
      <Text> </Text>
      {callers.slice(0, 3).map((caller, index) => (
        <Text key={index} dimColor>
          from {caller}
        </Text>
      ))}
      <Text dimColor>Save a fix, or press Esc to hide this.</Text>
    </FocusScope>
  );
}
