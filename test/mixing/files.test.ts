// A model-written file for each kind of fault. `expected.json` says what its plan must be like.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, read, twofill } from '../support/run.js';
import { start } from '../support/session.js';

const FOLDER = 'test/mixing/files';
const FILES = Object.entries(JSON.parse(read(`${FOLDER}/expected.json`)));

test.each(FILES)('%s', async (name, { capacity, flags = [], hazards, never = [], containers }) => {
  const bytes = readFileSync(`${FOLDER}/${name}`);
  const args = ['plan', name, '--capacity', capacity, '--format', 'json', ...flags];
  const plan = JSON.parse(twofill(args, { cwd: folderWith({ [name]: bytes }) }).stdout);
  const contents = plan.containers.map(({ portions }) =>
    portions.map(({ substance }) => substance).sort(),
  );
  for (const pair of never) expect(contents).not.toContainEqual(pair.toSorted());
  if (containers) expect(plan.containersUsed).toBe(containers);
  if (!hazards) return;
  expect(plan.warnings).toEqual(
    hazards.map((heading) => expect.stringContaining(`("${heading}") looks`)),
  );
  expect((await start(bytes)).keptApart).toEqual(hazards);
});
