// The C# that sends a word: typed if that sends the same bytes, raw if the word is legal, and unchecked otherwise.
// This mirrors Statements and TypedForm.

function constantOf(field, code) {
  if (field.kind === 'Enum') {
    const member = memberOf(field, code);
    return member ? `${field.enum}.${member.name}` : `(${field.enum})${code}`;
  }
  return String(field.kind === 'Flag' ? code === 1n : valueOf(field, code));
}

const isChanged = (entry, field, word) => codeIn(field, word) !== codeIn(field, entry.default);

const isTypable = (entry, word) => entry.canWrite && (word & entry.dontCareMask) === 0n && entry.fields.every(field =>
  (entry.kind !== 'Command' && !isChanged(entry, field, word)) || (field.canWrite && !isAlias(field, codeIn(field, word))));

function initializerOf(entry, word) {
  const isWorthStating = (field, code) =>
    field.canWrite && inRange(field, code) && !isAlias(field, code) && (field.kind !== 'Flag' || code === 1n);
  const settings = entry.fields
    .filter(field => isChanged(entry, field, word) || isWorthStating(field, codeIn(field, word)))
    .map(field => `${field.name} = ${constantOf(field, codeIn(field, word))}`);
  return `new ${entry.name}` + (settings.length ? ` { ${settings.join(', ')} }` : '()');
}

function callOf(command, word, isLegal) {
  if (isLegal && isTypable(command, word)) {
    const settings = command.fields.map(field => `${field.argument}: ${constantOf(field, codeIn(field, word))}`);
    return `${command.name}(${settings.concat(command.hasPayload ? ['payload: payload'] : []).join(', ')})`;
  }
  const bytes = piecesOf(word, command.width, 8).map(byte => hexOf(byte, 8));
  const parameters = isLegal ? [] : bytes.splice(command.encodingBits / 8);
  return `${isLegal ? 'CommandRaw' : 'CommandUnchecked'}(${bytes.join(', ')})`
    + (parameters.length ? `.WriteData(${parameters.join(', ')})` : '')
    + (command.hasPayload ? '.WriteData(payload)' : '');
}

function statementOf(entry, word, index) {
  const isLegal = faultsOf(entry, word).length === 0;
  const wait = entry.hasWait ? `.Wait(${entry.typeName}.WaitAfter)` : '';
  if (entry.kind === 'Command') {
    return `device.${callOf(entry, word, isLegal)}${wait};`;
  }
  const isSent = entry.kind === 'Register' && entry.canWrite;
  const value = isLegal && isTypable(entry, word)
    ? initializerOf(entry, word)
    : `${entry.name}.${isLegal ? 'FromRaw' : isSent ? 'Unchecked' : 'Decode'}(${hexOf(word, entry.width)})`;
  return isSent ? `device.Write(${entry.count ? `${index}, ` : ''}${value})${wait};` : `var value = ${value};`;
}
