import type {ColorName} from 'platen';
import type {Theme} from 'platen/ui';

const units = ['B', 'KiB', 'MiB', 'GiB', 'TiB'];

export function formatBytes(bytes: number): string {
  const power = Math.min(units.length - 1, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
  return `${(bytes / 1024 ** power).toFixed(power >= 3 ? 1 : 0)} ${units[power]}`;
}

export function formatDuration(total: number): string {
  const [days, hours, minutes, seconds] = [
    total / 86_400,
    (total / 3600) % 24,
    (total / 60) % 60,
    total % 60,
  ].map(Math.floor);
  if (days > 0) return `${days}d ${hours}h`;
  if (hours > 0) return `${hours}h ${minutes}m`;
  return minutes > 0 ? `${minutes}m ${seconds}s` : `${seconds}s`;
}

export const formatPercent = (value: number): string => `${Math.round(value)}%`;

const states: Partial<Record<string, string>> = {
  R: 'running',
  S: 'sleeping',
  I: 'idle',
  D: 'waiting',
  U: 'waiting',
  T: 'stopped',
  t: 'traced',
  Z: 'zombie',
};

export const formatState = (letter: string): string => states[letter] ?? letter;

export function loadColor(percent: number, colors: Theme['colors']): ColorName {
  if (percent >= 85) return colors.danger;
  return percent >= 50 ? colors.warning : colors.success;
}
