// Where each judge wants the parts of a package, and the configuration that it reads.
import type { JudgeName } from '../judges.js';
import { TASK_MEMORY_MIB, TASK_SECONDS } from '../limits.js';
import { GROUPS } from '../schedule.js';

/** A test's place. The examples are group 0, and `number` counts all the tests from 0. */
export interface Place {
  readonly group: number;
  readonly inGroup: number;
  readonly number: number;
  readonly name: string;
}

export interface Layout {
  readonly convention: JudgeName;
  /** The paths of the three programs, and of the statement in the form that its name ends in. */
  readonly paths: Readonly<Record<'checker' | 'validator' | 'solution' | 'statement', string>>;
  /** Where the checker must be as a static executable, if the judge does not compile it. */
  readonly checkerBinary?: string;
  /** The paths of a test's input and answer. */
  readonly test: (place: Place) => readonly [string, string];
  readonly configuration: (
    places: readonly Place[],
    folderName: string,
  ) => Record<string, string[]>;
  /** `folder` is quoted for a shell. */
  readonly nextStep: (folder: string, folderName: string) => string;
}

const TITLE = 'Containers';
const GROUPS_ARE_OURS = "# The groups are twofill's own, not those of the olympiad.";
const EXAMPLES = 2;

const inGroup = (places: readonly Place[], group: number): Place[] =>
  places.filter((place) => place.group === group);

const kattis: Layout = {
  convention: 'kattis',
  paths: {
    checker: 'output_validators/checker/checker.cpp',
    validator: 'input_validators/validator/validator.cpp',
    solution: 'submissions/accepted/solution.cpp',
    statement: 'problem_statement/problem.en.tex',
  },
  test({ group, name }) {
    const path = `data/${group === 0 ? 'sample' : `secret/group${group}`}/${name}`;
    return [`${path}.in`, `${path}.ans`];
  },
  configuration: () => ({
    'problem.yaml': [
      `name: ${TITLE}`,
      'uuid: 0b8e5f0c-7286-4c31-9a52-6f1d2e7a4b90',
      'author: Paweł Parys',
      'source: XXXI Polish Olympiad in Informatics',
      'license: permission',
      'rights_owner: The twofill authors',
      GROUPS_ARE_OURS,
      'type: scoring',
      'grading: { show_test_data_groups: true }',
      'validation: custom',
      `limits: { memory: ${TASK_MEMORY_MIB}, output: 96, time_multiplier: 10 }`,
    ],
    'domjudge-problem.ini': [`timelimit=${TASK_SECONDS}`],
    'data/testdata.yaml': ['on_reject: continue', 'range: 0 100', 'grader_flags: ignore_sample'],
    'data/sample/testdata.yaml': [
      'on_reject: continue',
      'accept_score: 0',
      'range: 0 0',
      'grader_flags: first_error',
    ],
    'data/secret/testdata.yaml': [
      'on_reject: continue',
      'range: 0 100',
      'grader_flags: first_error accept_if_any_accepted',
    ],
    ...Object.fromEntries(
      GROUPS.map(({ points }, index) => [
        `data/secret/group${index + 1}/testdata.yaml`,
        ['on_reject: break', `accept_score: ${points}`, `range: 0 ${points}`, 'grader_flags: min'],
      ]),
    ),
  }),
  nextStep: (folder, name) =>
    `${/^[a-z0-9]+$/.test(name) ? '' : 'give the folder a name of only small letters and digits, and then '}` +
    `run verifyproblem ${folder}; for DOMjudge, zip what is in the folder and import that`,
};

const sio2: Layout = {
  convention: 'sio2',
  paths: {
    checker: 'prog/pojchk.cpp',
    validator: 'prog/pojinwer.cpp',
    solution: 'prog/poj.cpp',
    statement: 'doc/pojzad.pdf',
  },
  test({ group, inGroup }) {
    const name = `poj${group}${String.fromCharCode(97 + inGroup)}`;
    return [`in/${name}.in`, `out/${name}.out`];
  },
  configuration: () => ({
    'config.yml': [
      `title: ${TITLE}`,
      'sinol_task_id: poj',
      `time_limit: ${1000 * TASK_SECONDS}`,
      `memory_limit: ${1024 * TASK_MEMORY_MIB}`,
      GROUPS_ARE_OURS,
      'scores:',
      ...GROUPS.map(({ points }, index) => `  ${index + 1}: ${points}`),
    ],
  }),
  nextStep: (folder, name) =>
    name === 'poj'
      ? `run tar czf poj.tgz -C ${folder}/.. poj, and upload poj.tgz as a problem package`
      : `rename ${folder} to poj, as SIO2 needs, run tar czf poj.tgz poj, and upload poj.tgz`,
};

const cms: Layout = {
  convention: 'cms',
  paths: {
    checker: 'check/checker.cpp',
    validator: 'gen/validator.cpp',
    solution: 'sol/solution.cpp',
    statement: 'statement/statement.pdf',
  },
  checkerBinary: 'check/checker',
  test: ({ number }) => [`input/input${number}.txt`, `output/output${number}.txt`],
  configuration: (places, folderName) => ({
    'task.yaml': [
      `name: ${JSON.stringify(folderName)}`,
      `title: ${TITLE}`,
      'primary_language: en',
      `time_limit: ${TASK_SECONDS}`,
      `memory_limit: ${TASK_MEMORY_MIB}`,
      `n_input: ${places.length}`,
      'infile: ""',
      'outfile: ""',
      'public_testcases: all',
      'token_mode: disabled',
    ],
    'gen/GEN': [
      GROUPS_ARE_OURS,
      ...[0, ...GROUPS.map(({ points }) => points)].flatMap((points, group) => [
        `# ST: ${points}`,
        ...inGroup(places, group).map(({ name }) => name),
      ]),
    ],
  }),
  nextStep: (folder) => `run cmsImportTask ${folder}`,
};

const uoj: Layout = {
  convention: 'testlib',
  paths: {
    checker: 'chk.cpp',
    validator: 'val.cpp',
    solution: 'std.cpp',
    statement: 'statement.md',
  },
  test({ group, number }) {
    const name = group === 0 ? `ex_poj${number + 1}` : `poj${number + 1 - EXAMPLES}`;
    return [`${name}.in`, `${name}.out`];
  },
  configuration: (places) => ({
    'problem.conf': [
      'use_builtin_judger on',
      `n_tests ${places.length - EXAMPLES}`,
      `n_ex_tests ${EXAMPLES}`,
      `n_sample_tests ${EXAMPLES}`,
      ...['input_pre poj', 'input_suf in', 'output_pre poj', 'output_suf out'],
      `time_limit ${TASK_SECONDS}`,
      `memory_limit ${TASK_MEMORY_MIB}`,
      'output_limit 64',
      `n_subtasks ${GROUPS.length}`,
      ...GROUPS.flatMap(({ points }, index) => [
        `subtask_end_${index + 1} ${inGroup(places, index + 1).at(-1)!.number + 1 - EXAMPLES}`,
        `subtask_score_${index + 1} ${points}`,
      ]),
    ],
  }),
  nextStep: (folder) =>
    `zip the files in ${folder}, upload that as the problem's data, and paste statement.md as its statement`,
};

export const LAYOUTS = { kattis, sio2, cms, uoj } as const;
