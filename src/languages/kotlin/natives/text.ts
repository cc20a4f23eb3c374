import { accounted } from '../../interpreter/accounts.ts';
import type { Instance } from '../../interpreter/frame.ts';
import type { Value } from '../../interpreter/result.ts';
import { javaName } from '../semantics/casts.ts';
import { classOf } from '../semantics/types.ts';
import { textOf } from '../semantics/universal.ts';
import type { Vm } from '../semantics/vm.ts';
import { formatNumber } from '../values/format.ts';
import { Container, Items } from '../values/items.ts';
import { Char, isIntegral, isNumeric, toInt } from '../values/numbers.ts';
import { escapeRegex, translateRegex } from '../values/regex.ts';
import { fixedList } from './collections.ts';
import type { Natives } from './natives.ts';

type Builder = Instance<Container>;
type Regex = Instance<{ search: RegExp; whole: RegExp }>;

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(]*)(\d+)?(?:\.(\d+))?([^]|$)/g;
const CATEGORIES: Record<string, RegExp> = {
  letter: /\p{L}/u,
  digit: /\p{Nd}/u,
  upper: /\p{Uppercase}/u,
  lower: /\p{Lowercase}/u,
  // eslint-disable-next-line no-control-regex -- Java counts the four separators as white space
  space: /[\t-\r\x1c-\x1f\p{Z}]/u,
};

function format(vm: Vm, pattern: string, args: Value[]): string {
  let next = 0;
  return pattern.replace(
    SPECIFIER,
    (
      whole,
      index?: string,
      flags: string = '',
      width?: string,
      digits?: string,
      letter: string = '',
    ) => {
      if (letter === '%' || letter === 'n') return letter === '%' ? '%' : '\n';
      const [conversion, precision] = [
        letter.toLowerCase(),
        digits === undefined ? undefined : Number(digits),
      ];
      if (/[thag]/.test(conversion)) vm.refuse(`The format ${whole} is not supported.`);
      if (!/[sbcdxofe]/.test(conversion))
        throw vm.error('UnknownFormatConversionException', `Conversion = '${letter || '%'}'`);
      const position = index ? Number(index) - 1 : next++;
      if (position >= args.length)
        throw vm.error('MissingFormatArgumentException', `Format specifier '${whole}'`);
      const value = args[position];
      const isWanted = /[fe]/.test(conversion)
        ? isNumeric(value) && !isIntegral(value)
        : isIntegral(value);
      let text: string;
      if (conversion === 'b') text = String(value !== null && value !== false);
      else if (
        conversion === 's' ||
        value === null ||
        (conversion === 'c' && value instanceof Char)
      ) {
        text = textOf(vm, value).slice(0, precision);
      } else if (!isWanted || !isNumeric(value)) {
        throw vm.error(
          'IllegalFormatConversionException',
          `${conversion} != ${javaName(classOf(value))}`,
        );
      } else if (conversion === 'c') text = String.fromCodePoint(toInt(value));
      else text = formatNumber(conversion, value, flags, Number(width ?? 0), precision);
      text = flags.includes('-')
        ? text.padEnd(Number(width ?? 0))
        : text.padStart(Number(width ?? 0));
      return letter === conversion ? text : text.toUpperCase();
    },
  );
}

/** A match as a list: for each group its start and its end, or -1, and then the groups' names. */
function spans(vm: Vm, found: RegExpExecArray | null): Value {
  if (!found) return null;
  const all = found.indices!;
  const names = Object.entries(all.groups ?? {}).flatMap(([name, span]) => [
    name,
    span ? all.indexOf(span) : -1,
  ]);
  return fixedList(vm, [
    all.length,
    ...Array.from(all, (span) => span ?? [-1, -1]).flat(),
    ...names,
  ]);
}

export const TEXT: Natives = {
  'String.length': (_, self: string) => self.length,
  'String.plus': (vm, self: string, other: Value) => self + textOf(vm, other),
  'String.get'(vm, self: string, index: number) {
    if (index >= 0 && index < self.length) return Char.of(self.charCodeAt(index));
    throw vm.error(
      'StringIndexOutOfBoundsException',
      `Index ${index} out of bounds for length ${self.length}`,
    );
  },
  'String.subSequence'(vm, self: string, start: number, end: number) {
    if (start >= 0 && start <= end && end <= self.length) return self.slice(start, end);
    throw vm.error(
      'StringIndexOutOfBoundsException',
      `Range [${start}, ${end}) out of bounds for length ${self.length}`,
    );
  },
  'String.uppercase': (_, self: string) => self.toUpperCase(),
  'String.lowercase': (_, self: string) => self.toLowerCase(),
  'String.format': (vm, self: string, args: Instance<Items>) => format(vm, self, args.state.slots),
  'String.encodeToByteArray': (vm, self: string) =>
    vm.call('bytesOf', fixedList(vm, [...new TextEncoder().encode(self)])),
  decodeBytes: (_vm, _, bytes: Instance<Items>) =>
    new TextDecoder().decode(Uint8Array.from(bytes.state.slots as number[])),
  findText: (_vm, _, text: string, part: string, from: number, isBackwards: boolean) =>
    isBackwards ? (from < 0 ? -1 : text.lastIndexOf(part, from)) : text.indexOf(part, from),
  repeatText: (vm, _, text: string, count: number) => (
    vm.spend((text.length * count) / 50),
    text.repeat(count)
  ),
  isInCategory: (_vm, _, { text }: Char, category: string) => CATEGORIES[category]!.test(text),

  'StringBuilder.init': (_, self: Builder) => void (self.state = new Container([''])),
  'StringBuilder.text': (vm, self: Builder) => (self.state.read(vm, self), self.state.slots[0]),
  'StringBuilder.text='(vm, self: Builder, text: string) {
    self.state.reshape(vm, self);
    self.state.slots[0] = text;
  },

  'Regex.escapeLiteral': (_vm, _, text: string) => escapeRegex(text),
  'Regex.compile'(vm, self: Regex, pattern: string, flags: string) {
    const found =
      translateRegex(pattern, flags) ??
      vm.refuse(`The pattern ${pattern} is not valid, or uses something that is not supported.`);
    self.state = {
      search: new RegExp(found.source, `${found.flags}gd`),
      whole: new RegExp(`(?:${found.source})(?![^])`, `${found.flags}yd`),
    };
  },
  'Regex.spans'(vm, { state }: Regex, text: string, from: number, isWhole: boolean) {
    const pattern = isWhole ? state.whole : state.search;
    pattern.lastIndex = from;
    return spans(vm, pattern.exec(text));
  },
};

accounted(TEXT, /^String|^Regex|Text$/);
