// The map, and what a word means in it. Words, codes and values are BigInts. This mirrors Field and FaultFinder in
// Lcd.RegisterGen.Maps, and a test holds its answers against the generated decoders.

const chip = JSON.parse(document.getElementById('page-map').textContent,
  (_, value) => typeof value?.big === 'string' ? BigInt(value.big) : value);

const ones = count => (1n << BigInt(count)) - 1n;
const digitsOf = (word, width) => word.toString(16).toUpperCase().padStart(Math.ceil(width / 4), '0');
const hexOf = (word, width) => '0x' + digitsOf(word, width);
const addressText = address => `R${digitsOf(address, address > 0xFFn ? 16 : 8)}h`;
const bitOf = (word, place) => (word >> BigInt(place)) & 1n;

/** A word of `width` bits as pieces of `size` bits, most significant first. */
const piecesOf = (word, width, size) =>
  Array.from({ length: width / size }, (_, n) => (word >> BigInt(width - (n + 1) * size)) & ones(size));

/** Fills a .NET composite format string. */
const fill = (format, ...values) => format.replace(/\{\{|\}\}|\{(\d+)\}/g, (brace, n) => n ? String(values[n]) : brace[0]);

const listOf = items => items.length < 2 ? String(items[0]) : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;

const codeIn = (field, word) => field.places.reduce((code, place) => (code << 1n) | bitOf(word, place), 0n);

const withCode = (field, word, code) => field.places.reduce(
  (result, place, n) => result ^ ((bitOf(result, place) ^ bitOf(code, field.width - 1 - n)) << BigInt(place)), word);

const valueOf = (field, code) => (field.isSigned ? BigInt.asIntN(field.width, code) : code) * field.scale + field.offset;

/** The code that has a value, legal or not; undefined if the bits cannot hold it. */
function codeOf(field, value) {
  const code = BigInt.asUintN(field.width, (value - field.offset) / field.scale);
  return valueOf(field, code) === value ? code : undefined;
}

const memberOf = (field, code) => field.enum && chip.enums[field.enum].find(member => member.codes.includes(code));
const isAlias = (field, code) => (memberOf(field, code)?.codes[0] ?? code) !== code;
const meaningOf = (field, code) => memberOf(field, code)?.codes[0] ?? valueOf(field, code);

const inRange = (field, code) => !field.forbiddenCodes.includes(code)
  && (field.enum ? Boolean(memberOf(field, code)) : valueOf(field, code) >= field.min && valueOf(field, code) <= field.max);

const allows = (field, code) => code === field.resetCode || inRange(field, code);

const operators = {
  '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '/': (a, b) => b && a / b, '%': (a, b) => b && a % b,
  '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b,
  '==': (a, b) => a === b, '!=': (a, b) => a !== b, '&&': (a, b) => a & b, '||': (a, b) => a | b,
};

const evaluate = (tree, values) => tree.operator
  ? BigInt(operators[tree.operator](evaluate(tree.left, values), evaluate(tree.right, values)))
  : tree.value ?? values[tree.field];

/** The fault of a broken rule. `find` gives the entry and word of a field's owner, and `isExempt` waives it for reset codes. */
function ruleFault(rule, find, isExempt) {
  const operands = rule.fields.map(({ owner, name, isRequired }) => {
    const { entry, word } = find(owner);
    const field = entry.fields.find(candidate => candidate.name === name);
    const code = codeIn(field, word);
    return { isRequired, isLegal: allows(field, code), isAtReset: code === field.resetCode, value: meaningOf(field, code) };
  });
  const values = operands.map(operand => operand.value);
  const applies = operands.every(operand => operand.isLegal) && !isExempt(operands) && (!rule.when || evaluate(rule.when, values));
  return applies && !evaluate(rule.require, values) ? { kind: 'rule', message: fill(rule.format, ...values), rule } : undefined;
}

const faultAcross = (rule, find) => ruleFault(rule, find, operands => operands.some(o => o.isRequired && o.isAtReset));

const valueFault = (field, value) => ({ kind: 'forbidden-value', message: fill(field.format, value), field });

function reservedFault({ shift, mask, stated, format }, word) {
  const wrong = ((word >> shift) & mask) ^ stated;
  const bits = Array.from({ length: 64 }, (_, n) => 63 - n).filter(place => bitOf(wrong, place));
  const levels = bits.map(place => bitOf(stated, place));
  const [noun, verb] = bits.length === 1 ? ['bit', 'is'] : ['bits', 'are'];
  return wrong && {
    kind: 'reserved-bits',
    message: fill(format, `${noun} ${listOf(bits)}`, verb, new Set(levels).size === 1 ? levels[0] : listOf(levels)),
  };
}

function faultsOf(entry, word) {
  if (entry.forbidden) {
    return [{ kind: 'forbidden-command', message: fill(entry.forbidden) }];
  }
  return [
    ...entry.reserved.map(group => reservedFault(group, word)),
    ...entry.fields.map(field => !allows(field, codeIn(field, word)) && valueFault(field, valueOf(field, codeIn(field, word)))),
    ...entry.rules.map(rule => ruleFault(rule, () => ({ entry, word }), operands => operands.every(o => o.isAtReset))),
  ].filter(Boolean);
}

/** Whether some bus words agree with a command's opcode, as far as both go. */
function opensWith(command, words) {
  const [opcode, mask] = [command.default, command.opcodeMask].map(word => piecesOf(word, command.width, chip.wordBits));
  return command.kind === 'Command' && words.every((word, n) => n >= mask.length || ((word ^ opcode[n]) & mask[n]) === 0n);
}

/** Which repeat of a register stands at an address; undefined if none does. */
function indexAt(entry, address) {
  const distance = address - entry.address;
  const isRepeat = entry.kind === 'Register' && distance >= 0n && distance % entry.stride === 0n;
  return isRepeat && distance / entry.stride < (entry.count ?? 1) ? distance / entry.stride : undefined;
}

const textOf = (entry, word) => entry.kind === 'Command'
  ? piecesOf(word, entry.width, chip.wordBits).map(piece => hexOf(piece, chip.wordBits)).join(' ')
  : hexOf(word, entry.width);

/** The digits of each number in hex as people paste it: "0x81, 0x20", "8120h" or "03_05". Undefined if it is anything else. */
function hexTokens(text) {
  const tokens = text.split(/[\s,;]+/).filter(Boolean).map(token => /^(?:0x)?([0-9a-f][0-9a-f_]*)h?$/i.exec(token)?.[1]);
  return tokens.length > 0 && tokens.every(Boolean) ? tokens.map(token => token.replaceAll('_', '')) : undefined;
}

const numberOf = digits => BigInt('0x' + digits);

/** Bus words from hex tokens. A token with several words' worth of digits is that many words. */
const wordsOf = tokens => tokens.flatMap(digits => {
  const width = Math.ceil(digits.length * 4 / chip.wordBits) * chip.wordBits;
  return piecesOf(numberOf(digits), width, chip.wordBits);
});

/** Reads what was typed for an entry, and gives its `word` or else a `fault`. */
function readHex(entry, text) {
  const refuse = (kind, message) => ({ fault: { kind, message } });
  const tokens = hexTokens(text);
  if (!tokens || (tokens.length > 1 && entry.kind !== 'Command')) {
    return refuse('unreadable', `Type a value in hex, such as ${textOf(entry, entry.example)}.`);
  }
  if (entry.kind !== 'Command') {
    const word = numberOf(tokens[0]);
    return word <= ones(entry.width)
      ? { word }
      : refuse('forbidden-value', `${entry.name} is ${entry.width} bits wide, and ${hexOf(word, 1)} does not fit.`);
  }

  const words = wordsOf(tokens);
  const [given, needed] = [words.length * chip.wordBits / 8, entry.width / 8];
  if (!opensWith(entry, words)) {
    const other = chip.entries.find(candidate => candidate.kind === 'Command' && opensWith(candidate, words));
    const shown = words.map(word => hexOf(word, chip.wordBits)).join(' ');
    return other
      ? refuse('other-command', `${shown} is ${other.name}, not ${entry.name}.`)
      : refuse('unknown-command', `The ${chip.device} has no command ${shown}.`);
  }
  if (given !== needed) {
    return given < needed
      ? refuse('truncated', `${entry.name} takes ${needed} bytes and was cut short after ${given}.`)
      : refuse('unreadable', `${entry.name} takes ${needed} ${needed === 1 ? 'byte' : 'bytes'}, not ${given}.`);
  }
  return { word: words.reduce((whole, word) => (whole << BigInt(chip.wordBits)) | word) };
}
