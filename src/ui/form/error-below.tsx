import {type ReactElement, type RefObject, useLayoutEffect, useRef, useState} from 'react';
import {Box, type DOMElement, useBoxMetrics} from '../../index.js';
import {ErrorMessage} from './error-message.js';

type ElementRef = RefObject<DOMElement | null>;

/** A field that is only as wide as a short label grows to this, or its error could not be read. */
const MIN_WIDTH = 12;

function hasNeighbour(element: DOMElement | null | undefined, form: DOMElement | null): boolean {
  const parent = element?.parentNode;
  if (!parent || element === form) return false;
  const isRow = (parent.style.flexDirection ?? 'row').startsWith('row');
  return (isRow && parent.childNodes.length > 1) || hasNeighbour(parent, form);
}

/** Whether anything in its form lies beside a field. It is looked into only while `isWanted`. */
export function useHasNeighbour(field: ElementRef, form: ElementRef, isWanted: boolean): boolean {
  const [has, setHas] = useState(false);
  useLayoutEffect(() => {
    if (isWanted) setHas(hasNeighbour(field.current, form.current));
  });
  return has;
}

/** An error that wraps to the width that its field has without it, and so moves nothing beside it. */
export function ErrorBelow({children}: {readonly children: string}): ReactElement {
  const ref = useRef<DOMElement>(null);
  const {width, hasMeasured} = useBoxMetrics(ref);
  const [claimed, setClaimed] = useState(0);
  if (hasMeasured && width < MIN_WIDTH && claimed === 0) setClaimed(MIN_WIDTH);
  return (
    <Box ref={ref} minHeight={1}>
      <Box width={claimed}>
        <Box width={hasMeasured ? width : MIN_WIDTH} flexShrink={0} flexDirection="column">
          <ErrorMessage>{children}</ErrorMessage>
        </Box>
      </Box>
    </Box>
  );
}
