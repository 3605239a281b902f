import type {BoxProps, ColorName} from '../../index.js';

/** Colours by what they mean. One that is undefined is the terminal's own. */
export type ThemeColors = {
  /** Body text. */
  readonly text: ColorName | undefined;
  /** What is behind everything. */
  readonly background: ColorName | undefined;
  /** The background of what stands out a little: code, fields, dialogs. */
  readonly surface: ColorName | undefined;
  /** Borders and rules at rest. */
  readonly border: ColorName;
  /** Focus, selection and the main action. */
  readonly accent: ColorName;
  /** Text on a background of `accent`. */
  readonly onAccent: ColorName;
  /** A second hue beside `accent`, for links and further series in a chart. */
  readonly info: ColorName;
  /** Hints, placeholders and what is disabled. */
  readonly muted: ColorName;
  /** What went well, or was added. */
  readonly success: ColorName;
  /** What needs care. */
  readonly warning: ColorName;
  /** What failed, or was removed. */
  readonly danger: ColorName;
};

/** The colours of highlighted code. Comments are `muted`. */
export type SyntaxColors = {
  /** Keywords and tags. */
  readonly keyword: ColorName;
  /** Strings and regular expressions. */
  readonly string: ColorName;
  /** Numbers, constants and attributes. */
  readonly literal: ColorName;
  /** The names of functions and sections. */
  readonly title: ColorName;
  /** Types, classes and built-ins. */
  readonly type: ColorName;
};

/** How widgets look. */
export type Theme = {
  /** Its key in `themes`, or a name of your own. */
  readonly name: string;
  /** Colours by what they mean. */
  readonly colors: ThemeColors;
  /** The colours of highlighted code. */
  readonly syntax: SyntaxColors;
  /** The border of cards, fields and dialogs. */
  readonly borderStyle: NonNullable<BoxProps['borderStyle']>;
};

/** A theme of your own. What it leaves out comes from the default theme. */
export type CustomTheme = Partial<Pick<Theme, 'name' | 'borderStyle'>> & {
  /** Colours by what they mean. */
  readonly colors?: Partial<ThemeColors>;
  /** The colours of highlighted code. */
  readonly syntax?: Partial<SyntaxColors>;
};
