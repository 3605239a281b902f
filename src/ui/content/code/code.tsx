import {type ReactElement, useMemo} from 'react';
import type {WidgetProps} from '../../shared/props.js';
import {type Lines, readLines} from '../lines.js';
import {checkText, type SearchProps, useContent, useContentRefs} from '../use-content.js';
import {useDerived} from '../use-derived.js';
import {CodeLines, type SourceProps} from './code-lines.js';

export type CodeProps = WidgetProps &
  SourceProps & {
    /** The source code. */
    readonly children?: string;
    /** Numbers the lines. @default false */
    readonly lineNumbers?: boolean;
    /** The number of the first line. @default 1 */
    readonly startLine?: number;
  } & SearchProps;

/** Highlighted source code. In a `ScrollView`, only what is in view is highlighted and mounted. */
export function Code(props: CodeProps): ReactElement {
  const {children, search, onMatchesChange, ref, ...rest} = props;
  const {language, lineNumbers, startLine = 1, wrap, tabSize, ...box} = rest;
  const source = children ?? '';
  checkText(source, '<Code> takes one string as its children');
  const {all} = useDerived<Lines>(earlier => readLines(source, earlier), [source]);
  const lines = useMemo(() => (all.at(-1) === '' ? all.slice(0, -1) : all), [all]);
  const refs = useContentRefs();
  useContent({search, onMatchesChange, ref}, refs, {
    scrollToLine: line => refs.column.current?.scrollToItem(line - startLine),
  });
  return (
    <CodeLines
      {...{lines, language, lineNumbers, startLine, wrap, tabSize}}
      box={{...box, ref: refs.element}}
      column={refs.column}
    />
  );
}
