import type {TextStyle} from '../../../index.js';
import type {Theme} from '../../theme/theme.js';
import type {Role} from './highlight.js';

export function tokenStyle(role: Role | undefined, {colors, syntax}: Theme): TextStyle {
  if (role === 'comment') return {color: colors.muted, italic: true};
  if (role === 'added') return {color: colors.success};
  if (role === 'removed') return {color: colors.danger};
  return role ? {color: syntax[role]} : {};
}
