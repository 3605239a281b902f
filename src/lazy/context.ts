import {createContext} from 'react';

/** What a `ScrollView` tells the columns in it. */
export type LazyView = {
  /** Only mounted text can be selected, so what has been selected stays mounted. */
  readonly selection: {current: 'dragging' | 'done' | 'none'};
  /** Whether there is another column between the view and this place. */
  readonly isNested: boolean;
};

/** Under `printed`, what is rendered is written once, with no layout before it to say what shows. */
export const LazyContext = /* @__PURE__ */ createContext<LazyView | 'printed' | undefined>(
  undefined,
);
