import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tableOf } from '../../src/table/readTable.js';
import { listChoices } from '../../src/web/listedChoices.js';
import {
  goingWithout,
  withAlone,
  withMixing,
  withoutAlone,
  withoutMixing,
  withPicked,
} from '../../src/web/work/mixingChoices.js';
import { keysOf } from '../../src/web/worker/chosenClasses.js';
import { start } from '../support/session.js';

test('no sequence of edits and choices leaves out another row, or mixes classes unasked', async () => {
  const kinds = `add change delete sort title paste respell swap tick untick class mix`.split(' ');
  const steps = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(20)), { size: 'medium' });
  let plansWithUnticks = 0;
  await fc.assert(
    fc.asyncProperty(steps, async (steps) => {
      let made = 0;
      const newRow = () => ({ name: `s${++made}`, amount: 1, isTicked: true });
      let rows = [newRow(), newRow(), newRow()];
      let titles = [];
      let heading = 'kind';
      let isClassFirst = false;
      const picked = new Set();
      const goneWithout = new Set();
      const otherHeading = () => (heading === 'kind' ? 'sort' : 'kind');
      const isLacking = () => picked.has(otherHeading()) && !goneWithout.has(otherHeading());
      const line = (name, amount, kind) =>
        isClassFirst ? [kind, name, amount] : [name, amount, kind];
      const text = () =>
        [
          ...titles,
          line('name', 'amount', heading),
          ...rows.map(({ name, amount }) => line(name, amount, 'x')),
        ].join('\n');
      const session = await start(text());

      for (const [kind, place] of steps) {
        const at = place % rows.length;
        const classColumn = isClassFirst ? 0 : 2;
        if (kind === 'add') rows.splice(place, 0, newRow());
        if (kind === 'change') rows[at].amount++;
        if (kind === 'delete' && rows.length > 1) rows.splice(at, 1);
        if (kind === 'sort') rows.reverse();
        if (kind === 'title') titles = titles.length > 0 ? [] : ['Stock'];
        if (kind === 'paste') rows = rows.map(newRow);
        if (kind === 'respell') heading = otherHeading();
        if (kind === 'swap') isClassFirst = !isClassFirst;
        if (kind === 'tick' || kind === 'untick') {
          rows[at].isTicked = kind === 'tick';
          await session.tick(titles.length + 2 + at, kind === 'tick');
        }
        if (kind === 'class') {
          if (isLacking()) goneWithout.add(otherHeading());
          picked.add(heading);
          await session.giveRole(classColumn, 'class');
        }
        if (kind === 'mix' && picked.has(heading)) {
          picked.delete(heading);
          await session.giveRole(classColumn, undefined);
        }
        await session.read(text());

        const ticked = rows.filter(({ isTicked }) => isTicked).map(({ name }) => name);
        if (ticked.length === 0) expect(session.outcome).toMatch('No row is ticked');
        else if (isLacking()) expect(session.outcome).toMatch('You asked');
        else {
          expect(session.outcome).toBe(ticked.join(' '));
          expect(!!tableOf(session.audited).keepApart).toBe(picked.has(heading));
          plansWithUnticks += Number(ticked.length < rows.length);
        }
      }
    }),
    { numRuns: 80 },
  );
  expect(plansWithUnticks).toBeGreaterThan(100);
});

const pouredBy = ({ audited }) =>
  tableOf(audited)
    .substances.map(({ name, amount }) => `${name} ${amount}`)
    .join(', ');

const LOTS = 'Name,L,Lot,Checked\nOil,1,p,May\nOil,2,q,May';

test.each([
  ['is corrected', 'a,1\nb,x', ['a,1\nb,2'], 'a 1'],
  ['is gone for a while', 'a,1\nb,2', ['a,1', '', 'c,5', 'B,3\na,1'], 'a 1'],
  ['gets a namesake', 'a,1\nb,2', ['a,1\nb,3', 'b,9\na,1\nb,3', 'b,9\na,1\nb,4'], 'b 9, a 1'],
  ['gets an equal line', 'a,1\nb,2', ['a,1\nb,2\nb,2'], 'a 1, b 2'],
  ['is two rows that nothing tells apart', 'a,1\nb,2', ['a,1\nb,8\nb,9'], 'a 1'],
  ['is cut from its namesake', 'a,1\na,2', ['a,1'], 'a 1'],
  ['is pasted above its namesake', 'a,1\na,2', ['a,1', 'a,2\na,1'], 'a 1'],
  ['is edited among equal lines', 'a,1\na,1\na,1', ['a,1\na,7\na,1'], 'a 1, a 1'],
  ['is one of namesakes that are all new', 'a,1\na,2', ['a,3\na,4\na,5'], 'a 3, a 4, a 5'],
  ['has no name', 'a,1\n,2\nb,3', ['7\n8'], ' 7,  8'],
])('when an unticked row %s, the right rows are poured', async (_, first, edits, poured) => {
  const session = await (await start(first)).tick(2, false);
  for (const text of edits) await session.read(text);
  expect(pouredBy(session)).toBe(poured);
});

test.each([
  ['new dates and another order', 'Name,L,Lot,Checked\nOil,2,q,June\nOil,1,p,June', 'Oil 1'],
  ['the amount of the other', 'Name,L,Lot,Checked\nOil,3,q,May\nOil,2,p,May', 'Oil 2'],
  ['a column less', 'Name,L\nOil,2\nOil,1', 'Oil 1'],
])('namesakes with %s are told apart by their other cells', async (_, text, poured) => {
  const session = await (await start(LOTS)).tick(3, false);
  expect(pouredBy(await session.read(text))).toBe(poured);
});

test('an untick follows its row when the names come from another column', async () => {
  const picked = await (await start(LOTS)).tick(3, false);
  await picked.giveRole(2, 'name');
  expect(pouredBy(await picked.read(LOTS.replace('2', '5')))).toBe('p 1');

  const added = await (await start('Code,Litres\nW-1,1\nW-2,2')).tick(3, false);
  expect(pouredBy(await added.read('Code,Litres,Name\nW-1,1,Oil\nW-2,2,Gin'))).toBe('Oil 1');
  expect(pouredBy(await added.read('Code,Litres,Name\nW-1,1,Oil\nW-2,5,Gin'))).toBe('Oil 1');

  const bare = await (await start('Oil,p,1\nGin,q,2')).tick(2, false);
  expect(pouredBy(await bare.giveRole(1, 'name'))).toBe('p 1');
});

test('an untick outlasts a column that is typed in line by line', async () => {
  const session = await (await start('Name,Litres\nOil,1\nGin,2')).tick(3, false);
  await session.read('Shelf,Name,Litres\nOil,1\nGin,2');
  await session.read('Shelf,Name,Litres\ntop,Oil,1\nGin,2');
  expect(pouredBy(await session.read('Shelf,Name,Litres\ntop,Oil,1\nlow,Gin,2'))).toBe('Oil 1');
});

test('an untick follows an edit, though an unticked namesake is gone', async () => {
  const session = await (await start('a,1\na,2\na,3')).tick(1, false);
  await (await session.tick(2, false)).read('a,1\na,3');
  expect(pouredBy(await session.read('a,7\na,3'))).toBe('a 3');
});

test('a row whose untick is undone does not take the untick of a namesake that is gone', async () => {
  const session = await (await start('a,1\na,2')).tick(1, false);
  await (await session.tick(2, false)).read('a,1');
  expect(pouredBy(await session.tick(1, undefined))).toBe('a 1');
  expect(pouredBy(await session.read('a,1\na,2'))).toBe('a 1');
});

test('an untick passes to no row that has the name in another column', async () => {
  const session = await (await start('Name,L,Solvent\nWater,9,\nDye,1,Water')).tick(2, false);
  expect(pouredBy(await session.read('Name,L,Solvent\nDye,1,Water'))).toBe('Dye 1');
});

test('a picked column of amounts waits for its heading, and another pick does not end it', async () => {
  const session = await (await start('Name,Full (L),Left (L)\nOil,9,2')).giveRole(1, 'amount');
  await (await session.read('Name,North,South\nOil,3,4')).giveRole(2, 'amount');
  expect(pouredBy(session)).toBe('Oil 4');
  await session.read('Name,Ful,Left (L)\nOil,9,2');
  expect(session.chosenColumns).toMatchObject([{ index: undefined }]);
  expect(pouredBy(await session.read('Name,Left (L),full (L)\nOil,2,9'))).toBe('Oil 9');
});

test('a column with no heading stays picked while its amounts are retyped', async () => {
  const session = await (await start('a,1,5\nb,2,7')).giveRole(2, 'amount');
  for (const text of ['a,1,\nb,2,7', 'a,1,6\nb,2,7', 'a,1,6\nb,2,', 'a,1,6\nb,2,8']) {
    await session.read(text);
  }
  expect(pouredBy(session)).toBe('a 6, b 8');
});

test('the roles that a menu passes on its way leave nothing behind', async () => {
  const session = await (
    await start('Name,North,South,East\na,1,3,5\nb,2,4,6')
  ).giveRole(1, 'amount');
  for (const role of ['shown', 'class', 'count', 'amount']) await session.giveRole(2, role);
  expect([pouredBy(session), session.keptApart]).toEqual(['a 3, b 4', []]);
  await session.giveRole(2, 'name');
  expect(pouredBy(session)).toBe('3 1, 4 2');
});

test('every choice that changes the plan is listed, and its Undo ends that choice alone', async () => {
  const session = await start('Name,North,South,Note\nOil,1,3 L,x\nGin,2,4 L,y\nTotal,3,7 L,');
  await session.choose((choices) => ({ ...choices, notation: { decimal: ',' }, onlyUnit: 'L' }));
  await session.giveRole(2, 'amount');
  await session.giveRole(3, undefined);
  await session.tick(3, false);
  await session.tick(4, true);
  const listed = () => {
    const { audited, choices } = session;
    return listChoices(choices, 'table', { ...session, options: audited.options, preview: {} });
  };
  const texts = [
    'Left out: Gin, 4 L (row 3).',
    'Counted, as you chose: "Total, 3, 7 L".',
    'Only the rows whose unit converts to "L" are planned.',
    'The amounts are in column "South".',
    'The plan ignores column "Note".',
    'The decimal mark is a comma.',
  ];
  for (const place of texts.keys()) {
    expect(listed().map(({ text }) => text)).toEqual(texts.slice(place));
    await session.choose(listed()[0].undo);
  }
  expect(listed()).toEqual([]);
});

test('an untick settles no doubt about another row, and hides no total', async () => {
  const session = await (await start('a,1\nb,2\nc,4')).tick(1, false);
  expect((await session.read('a,1\nb,2\nc,4\nTotal,7')).outcome).toBe('b c');
  expect((await session.read('a,1\nb,2\nc,4\nTotal,7\nd,1')).outcome).toMatch('below the total');
  expect((await session.tick(5, true)).outcome).toBe('b c d');
});

test('a tick silences the warning about its own row, and about no other', async () => {
  const session = await start('Milk a litre or so\nOil 2 L\nGin 5 L\nBottle size 1 L');
  expect(session.warnings).toEqual(['Milk a litre or so', 'Bottle size 1 L']);
  expect((await session.tick(1, false)).warnings).toEqual(['Bottle size 1 L']);
  expect((await session.tick(4, true)).warnings).toEqual([]);
  expect(session.outcome).toBe('Oil Gin Bottle size');
});

test('a column with no heading is known by its texts, and not by its place', async () => {
  const session = await (await start('a,1,5\nb,2,7')).giveRole(2, 'amount');
  const amounts = () => tableOf(session.audited).substances.map(({ amount }) => amount);
  await session.read('a,5,1\nb,7,2\nc,9,3');
  expect(amounts()).toEqual(['5', '7', '9']);
  expect((await session.read('x,3,4\ny,6,8')).outcome).toMatch('the amounts could be');
});

test('an untick lasts while its amount is retyped, and passes to no namesake', async () => {
  const session = await (await start('Oil: 2 L\nGin: 1 L\nRum: 4 L')).tick(2, false);
  for (const line of ['Gin: L', 'Gin:', 'Gin: 7', 'Gin: 7 mL']) {
    expect((await session.read(`Oil: 2 L\n${line}\nRum: 4 L`)).outcome).toBe('Oil Rum');
  }

  const amounts = () => tableOf(twins.audited).substances.map(({ amount }) => amount);
  const twins = await (await start('a,1\na,2')).tick(1, false);
  await twins.read('a,2\na,5');
  expect(amounts()).toEqual(['2']);
  await twins.read('a,2');
  expect(amounts()).toEqual(['2']);
});

test('every column of hazards is kept apart unasked, until it is ignored', async () => {
  const session = await start('name,amount,Hazard,GHS\na,1,x,y');
  expect(session.keptApart).toEqual(['Hazard', 'GHS']);
  await session.giveRole(2, undefined);
  expect(session.audited.options).toMatchObject({ keepApart: ['GHS'], ignoreColumns: 'C' });
  expect(session.classes[0]).toMatchObject({ index: 2, isHazard: true, isKeptApart: false });
  expect((await session.giveRole(2, 'class')).keptApart).toEqual(['Hazard', 'GHS']);
});

test('a picked column hides no hazard, and waits while a list lacks it', async () => {
  const session = await start('name,amount,Group,Shelf\na,1,x,y');
  expect(session.classes).toEqual([]);
  await session.giveRole(2, 'class');
  expect((await session.giveRole(3, 'class')).keptApart).toEqual(['Group', 'Shelf']);
  await session.read('name,amount,Group,Shelf,Hazard\nb,1,x,y,z');
  expect(session.keptApart).toEqual(['Group', 'Shelf', 'Hazard']);
  expect((await session.read('name,amount,Group\nb,1,x')).outcome).toMatch('the column "Shelf"');
  await session.choose(goingWithout, session.lacking);
  expect([session.outcome, session.keptApart]).toEqual(['b', ['Group']]);
  expect(session.unmetPicks).toMatchObject([{ heading: 'Shelf' }]);
  await session.read('name,amount,Group,Shelf\nb,1,x,y');
  expect(session.keptApart).toEqual(['Group', 'Shelf']);
});

test.each([
  ['a new amount and order', 'b,5,toxic\na,1,acid', []],
  ['one substance less', 'a,1,acid', []],
  ['other substances', 'c,1,acid\nd,1,toxic', ['Hazard']],
  ['one substance more', 'a,1,acid\nb,1,toxic\nc,1,acid', ['Hazard']],
  ['another hazard', 'a,1,acid\nb,1,base', ['Hazard']],
])('after they were let mix, a list with %s, %j, has %j kept apart', async (_, rows, keptApart) => {
  const session = await start('name,amount,Hazard\na,1,acid\nb,1,toxic');
  await session.giveRole(2, undefined);
  expect((await session.read(`name,amount,Hazard\n${rows}`)).keptApart).toEqual(keptApart);
  expect((await session.read()).keptApart).toEqual(keptApart);
});

test('a choice to mix waits while there is a new substance, and to ignore a column does not renew it', async () => {
  const text = 'name,amount,Hazard,Shelf\na,1,acid,A\nb,1,toxic,B';
  const session = await (await start(text)).giveRole(2, undefined);
  await session.read(`${text}\nc,1,base,C`);
  expect((await session.giveRole(3, undefined)).keptApart).toEqual(['Hazard']);
  expect((await session.read(text)).keptApart).toEqual([]);
});

test('to have ignored a column does not let the hazards mix that it gets later', async () => {
  const session = await (await start('name,amount,Note\na,1,old')).giveRole(2, undefined);
  await session.read('name,amount,Note\nb,1,new');
  expect(session.audited.options.ignoreColumns).toBe('C');
  expect((await session.read('name,amount,Note\nb,1,flammable')).keptApart).toEqual(['Note']);
});

test("a second table's hazards are kept apart too, and can be let mix", async () => {
  const session = await start('Name,Shelf,Volume\na,A,1\n\nName,Volume,Hazard\nb,1,acid');
  expect(session.classes).toMatchObject([{ isKeptApart: true }]);
  await session.tick(2, true);
  await session.tick(5, true);
  expect([session.outcome, session.keptApart]).toEqual(['a b', ['Hazard']]);
  await session.choose(withMixing, session.classes);
  expect([session.outcome, session.keptApart]).toEqual(['a b', []]);
});

test('to show a column ends no choice to keep another shown column apart', async () => {
  const session = await start('name,amount,Shelf,Lot\na,1,A,p\nb,1,B,q');
  const table = keysOf(session.audited.reading.sections[0]);
  await session.giveRole(2, 'shown');
  await session.choose(withPicked, { table, index: 2 });
  await session.giveRole(3, 'shown');
  expect(session.keptApart).toEqual(['Shelf']);
  expect((await session.giveRole(2, 'shown')).keptApart).toEqual([]);
});

test('a picked column is let mix with the hazards, and comes back with them', async () => {
  const text = 'name,amount,Hazard,Shelf\na,1,acid,A\nb,1,acid,B';
  const session = await (await start(text)).giveRole(3, 'class');
  expect((await session.choose(withMixing, session.classes)).keptApart).toEqual([]);
  await session.choose(withoutMixing, session.classes);
  expect(session.keptApart).toEqual(['Hazard', 'Shelf']);
  await session.choose(withMixing, session.classes);
  expect((await session.read(`${text}\nc,1,acid,C`)).keptApart).toEqual(['Hazard', 'Shelf']);
});

test.each([
  ['Gin 2 L\nLye 3 L', ['Lye'], [2]],
  ['Lye 1 L\nAcid 1 L\nLye 2 L', ['Lye (1)', 'Lye (2)'], [1, 3]],
  ['lye 1 L\nAcid 1 L', ['lye'], [1]],
  ['Acid 1 L\nLye 1 L (old)', ['Lye (old)'], [2]],
  ['Vat,Contents,L\nV1,Acid,1\nV2,Lye,2', ['V2'], [3]],
  ['Acid 1 L\nSoda lye 1 L', [], []],
])('a choice to keep Lye alone finds in %j the substances %j', async (text, names, rows) => {
  const session = await (await start('Acid 1 L\nLye 1 L')).keepAlone('Lye');
  await session.read(text);
  expect(session.keptAlone).toEqual([{ choice: { name: 'Lye' }, names }]);
  expect(session.aloneRows).toEqual(rows);
  expect((await session.read('Lye 1 L')).aloneRows).toEqual([1]);
  expect((await session.choose(withoutAlone, { name: 'Lye' })).aloneRows).toEqual([]);
});

test('of namesakes the chosen one is alone, and all are once nothing tells which that was', async () => {
  const session = await (await start('a,1\na,2')).keepAlone('a', 2);
  expect(session.keptAlone).toMatchObject([{ names: ['a (2)'] }]);
  expect((await session.read('a,2\na,1')).aloneRows).toEqual([1]);
  expect((await session.read('a,3\na,1')).aloneRows).toEqual([1, 2]);
  expect((await session.read('a,4\na,2')).aloneRows).toEqual([2]);

  const copies = await (await start('a,1\na,1\na,1')).keepAlone('a', 3);
  expect(copies.aloneRows).toEqual([3]);
  expect((await copies.read('a,1\na,1')).aloneRows).toEqual([1, 2]);
  expect((await (await start('3 L\n4 L')).keepAlone('', 2)).aloneRows).toEqual([2]);
});

test('a row that is kept alone does not rejoin its namesakes when they are kept alone too', async () => {
  const session = await (await start('Oil 1 L\nOil 2 L\noil 4 L')).keepAlone('Oil', 1);
  await session.choose((choices) => withAlone({ ...choices, combine: true }, 'Oil'));
  expect(session.plan(9).substances).toMatchObject([
    { rows: [1], keptAlone: true },
    { rows: [2, 3], keptAlone: true },
  ]);
});
