// The option controls. Each is named after its setting.
import { NO_SETTINGS, type Settings } from '../state.js';
import { find } from './dom.js';

const control = (name: string): HTMLInputElement => find(`#options [name=${name}]`);
const propertyOf = (value: string | boolean): 'checked' | 'value' => (typeof value === 'boolean' ? 'checked' : 'value');

export function readSettings(): Settings {
  const entries = Object.entries(NO_SETTINGS).map(([name, unset]) => [name, control(name)[propertyOf(unset)]]);
  return Object.fromEntries(entries);
}

export function writeSettings(settings: Settings): void {
  for (const [name, value] of Object.entries(settings)) Object.assign(control(name), { [propertyOf(value)]: value });
}
