export {Button, type ButtonProps} from './choices/button.js';
export {Checkbox, type CheckboxProps} from './choices/checkbox.js';
export {MultiSelect, type MultiSelectProps} from './choices/multi-select.js';
export type {Option, OptionValue} from './choices/option.js';
export {RadioGroup, type RadioGroupProps} from './choices/radio-group.js';
export {Select, type SelectProps} from './choices/select.js';
export {type Tab, Tabs, type TabsProps} from './choices/tabs.js';
export {Code, type CodeProps} from './content/code/code.js';
export {Collapsible, type CollapsibleProps} from './content/collapsible.js';
export {Diff, type DiffHandle, type DiffProps} from './content/diff/diff.js';
export {Markdown, type MarkdownProps} from './content/markdown/markdown.js';
export {mdxComponents} from './content/markdown/mdx-components.js';
export type {ContentHandle} from './content/use-content.js';
export {Field, type FieldProps} from './form/field.js';
export {Form, type FormProps} from './form/form.js';
export {type FormControl, useFormControl} from './form/use-form-control.js';
export {List} from './list/list.js';
export type {ListHandle, ListProps, ListRow} from './list/list-props.js';
export {Trail, type TrailProps} from './motion/trail.js';
export {type TweenOptions, useTween} from './motion/use-tween.js';
export {CommandPalette, type CommandPaletteProps} from './overlays/command-palette.js';
export type {Command} from './overlays/commands.js';
export {Dialog, type DialogProps} from './overlays/dialog.js';
export {Toaster, type ToasterProps} from './overlays/toaster.js';
export {type ToastOptions, useToast} from './overlays/use-toast.js';
export {BarChart, type BarChartProps} from './pictures/bar-chart.js';
export {Canvas, type CanvasProps, type Pixels} from './pictures/canvas.js';
export {LineChart, type LineChartProps} from './pictures/line-chart.js';
export {Line, type LineProps, Point, type PointProps} from './pictures/shapes.js';
export {Sparkline, type SparklineProps} from './pictures/sparkline.js';
export {Bar, type BarProps} from './progress/bar.js';
export {ProgressBar, type ProgressBarProps} from './progress/progress-bar.js';
export {Spinner, type SpinnerProps} from './progress/spinner.js';
export type {
  ControlHandle,
  ControlProps,
  OpenProps,
  SubmitProps,
  ValueProps,
  WidgetProps,
} from './shared/props.js';
export {type Control, useControl} from './shared/use-control.js';
export {Badge, type BadgeProps} from './structure/badge.js';
export {Banner, type BannerProps} from './structure/banner.js';
export {Card, type CardProps} from './structure/card.js';
export {KeyHints, type KeyHintsProps} from './structure/key-hints.js';
export {Separator, type SeparatorProps} from './structure/separator.js';
export type {TableColumn} from './table/columns.js';
export type {TableSort} from './table/sort.js';
export {Table} from './table/table.js';
export type {TableProps} from './table/table-props.js';
export {TextArea, type TextAreaProps} from './text-entry/text-area.js';
export {TextInput, type TextInputProps} from './text-entry/text-input.js';
export type {TextFieldHandle} from './text-entry/use-text-handle.js';
export type {CustomTheme, Theme} from './theme/theme.js';
export {ThemeProvider, type ThemeProviderProps} from './theme/theme-provider.js';
export {type ThemeName, themes} from './theme/themes.js';
export {type ThemePair, useTheme} from './theme/use-theme.js';
export type {TreeNode} from './tree/flatten.js';
export {Tree, type TreeProps} from './tree/tree.js';
