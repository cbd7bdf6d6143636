// Where each judge wants the parts of a package, and the configuration that it reads.
import type { JudgeName } from '../judges.js';
import { TASK_MEMORY_MIB, TASK_SECONDS } from '../limits.js';
import { GROUPS } from '../schedule.js';
import { groupsWithin } from './scoredTests.js';

/** A test's place. The examples are group 0, and `number` counts all the tests from 0. */
export interface Place {
  readonly group: number;
  readonly inGroup: number;
  readonly number: number;
  readonly name: string;
}

export interface PackageLayout {
  readonly convention: JudgeName;
  /** Where each of the files in files/ goes, and each form of the statement. */
  readonly paths: Readonly<Record<string, string>>;
  /** Where the checker must be as a static executable, if the judge does not compile it. */
  readonly checkerBinary?: string;
  /**
   * What becomes of a test whose input an earlier one has, if it is not simply written again. An
   * inherited test is left to a group that the configuration makes this group depend on.
   */
  readonly repeats?: 'linked' | 'left out' | 'inherited';
  /** The paths of a test's input and answer. */
  readonly test: (place: Place) => readonly [string, string];
  /** Matches the path of any test's input, whoever wrote the test. */
  readonly anyInput: RegExp;
  readonly configuration: (
    places: readonly Place[],
    folderName: string,
  ) => Record<string, string[]>;
  /** `folder` is quoted for the user's shell, and `zip` is its command to make containers.zip. */
  readonly nextStep: (written: { folder: string; name: string; zip: string }) => string;
}

const TITLE = 'Containers';
const GROUPS_ARE_OURS = "# The groups are twofill's own, not those of the olympiad.";
const EXAMPLES = 2;
/** By group, from the examples on. */
const SCORES = [0, ...GROUPS.map(({ points }) => points)];

const inGroup = (places: readonly Place[], group: number): Place[] =>
  places.filter((place) => place.group === group);

const ICPC_PROGRAMS = {
  'checker.cpp': 'output_validators/checker/checker.cpp',
  'validator.cpp': 'input_validators/validator/validator.cpp',
  'solution.cpp': 'submissions/accepted/solution.cpp',
  'too_strict.cpp': 'submissions/wrong_answer/too_strict.cpp',
};

const ICPC_INPUT = /^data\/.*\.in$/;

/** The format has no word for the MIT licence of our files, and we can grant none for the task. */
const PROBLEM_YAML = [
  `name: ${TITLE}`,
  'uuid: 0b8e5f0c-7286-4c31-9a52-6f1d2e7a4b90',
  'author: The twofill authors',
  'source: Pojemniki, by Paweł Parys, XXXI Polish Olympiad in Informatics',
  'license: unknown',
  'validation: custom',
  // Kattis's time limit is this multiple of the time of sets.cpp, which takes most of the task's 4 s.
  `limits: { memory: ${TASK_MEMORY_MIB}, output: 96, time_multiplier: 1.3 }`,
];
const DOMJUDGE_INI = { 'domjudge-problem.ini': [`timelimit=${TASK_SECONDS}`] };

const domjudge: PackageLayout = {
  convention: 'kattis',
  paths: {
    ...ICPC_PROGRAMS,
    'sum_in_doubles.cpp': 'submissions/wrong_answer/sum_in_doubles.cpp',
    'rescan.cpp': 'submissions/time_limit_exceeded/rescan.cpp',
    'statement-pass-fail.pdf': 'problem.pdf',
  },
  repeats: 'left out',
  test({ group, name }) {
    const path = `data/${group === 0 ? 'sample' : 'secret'}/${name}`;
    return [`${path}.in`, `${path}.ans`];
  },
  anyInput: ICPC_INPUT,
  configuration: () => ({ 'problem.yaml': PROBLEM_YAML, ...DOMJUDGE_INI }),
  nextStep: ({ zip }) =>
    `set the database's max_allowed_packet to 128M or more, run ${zip}, and import containers.zip`,
};

const kattis: PackageLayout = {
  convention: 'kattis',
  paths: {
    ...ICPC_PROGRAMS,
    'sets.cpp': 'submissions/accepted/sets.cpp',
    // These win the small groups, and a scored problem has its own folder for that.
    'sum_in_doubles.cpp': 'submissions/partially_accepted/sum_in_doubles.cpp',
    'rescan.cpp': 'submissions/partially_accepted/rescan.cpp',
    'statement.tex': 'problem_statement/problem.en.tex',
    'statement.pdf': 'problem.pdf',
  },
  repeats: 'linked',
  test({ group, name }) {
    const path = `data/${group === 0 ? 'sample' : `secret/group${group}`}/${name}`;
    return [`${path}.in`, `${path}.ans`];
  },
  anyInput: ICPC_INPUT,
  configuration: () => ({
    'problem.yaml': [
      ...PROBLEM_YAML,
      GROUPS_ARE_OURS,
      'type: scoring',
      'grading: { show_test_data_groups: true }',
    ],
    ...DOMJUDGE_INI,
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
  nextStep: ({ folder, name, zip }) =>
    `${/^[a-z0-9]+$/.test(name) ? '' : 'give the folder a name of only small letters and digits, and then '}` +
    `run verifyproblem ${folder}. To make containers.zip, with a copy of each linked test, run ${zip}`,
};

/** For sinol-make: a solution passes the groups before `firstLost`, and has `status` in the rest. */
function expectedScores(file: string, firstLost = Infinity, status = ''): string[] {
  const won = SCORES.map((points, group) => (group < firstLost ? points : 0));
  return [
    `  ${file}:`,
    '    expected:',
    ...won.map(
      (points, group) =>
        `      ${group}: { points: ${points}, status: ${group < firstLost ? 'OK' : status} }`,
    ),
    `    points: ${won.reduce((sum, points) => sum + points)}`,
  ];
}

const ALPHABET = [...'abcdefghijklmnopqrstuvwxyz'];
/** The olympiad's own setting demands that aa comes after z. */
const SIO2_LETTERS = ['', ...ALPHABET].flatMap((first) => ALPHABET.map((last) => first + last));

const sio2: PackageLayout = {
  convention: 'sio2',
  paths: {
    'checker.cpp': 'prog/pojchk.cpp',
    'validator.cpp': 'prog/pojinwer.cpp',
    'solution.cpp': 'prog/poj.cpp',
    'too_strict.cpp': 'prog/pojb1.cpp',
    'sum_in_doubles.cpp': 'prog/pojb2.cpp',
    'rescan.cpp': 'prog/pojs1.cpp',
    'ingen.cpp': 'prog/pojingen.cpp',
    'statement.pdf': 'doc/pojzad.pdf',
  },
  test({ group, inGroup }) {
    const name = `poj${group}${SIO2_LETTERS[inGroup]}`;
    return [`in/${name}.in`, `out/${name}.out`];
  },
  anyInput: /^in\/.*\.in$/,
  configuration: () => ({
    'config.yml': [
      `title: ${TITLE}`,
      'sinol_task_id: poj',
      `time_limit: ${1000 * TASK_SECONDS}`,
      `memory_limit: ${1024 * TASK_MEMORY_MIB}`,
      GROUPS_ARE_OURS,
      'scores:',
      ...GROUPS.map(({ points }, index) => `  ${index + 1}: ${points}`),
      'sinol_static_tests: ["poj*.in"]',
      'sinol_expected_scores:',
      ...expectedScores('poj.cpp'),
      ...expectedScores('pojb1.cpp', 1, 'WA'),
      ...expectedScores('pojb2.cpp', 4, 'WA'),
      ...expectedScores('pojs1.cpp', 5, 'TL'),
    ],
  }),
  nextStep: ({ folder, name }) =>
    name === 'poj'
      ? `run tar czf poj.tgz -C ${folder}/.. poj, and upload poj.tgz as a problem package`
      : `rename ${folder} to poj, as SIO2 needs, run tar czf poj.tgz poj, and upload poj.tgz`,
};

const cms: PackageLayout = {
  convention: 'cms',
  paths: {
    'checker.cpp': 'check/checker.cpp',
    'validator.cpp': 'gen/validator.cpp',
    'solution.cpp': 'sol/solution.cpp',
    'statement.pdf': 'statement/statement.pdf',
  },
  checkerBinary: 'check/checker',
  test: ({ number }) => [`input/input${number}.txt`, `output/output${number}.txt`],
  anyInput: /^input\/.*\.txt$/,
  configuration: (places, folderName) => ({
    'task.yaml': [
      `name: "${cmsName(folderName)}"`,
      `title: ${TITLE}`,
      'primary_language: en',
      `time_limit: ${TASK_SECONDS}`,
      `memory_limit: ${TASK_MEMORY_MIB}`,
      `n_input: ${places.length}`,
      'infile: ""',
      'outfile: ""',
      'public_testcases: all',
      'token_mode: disabled',
      'score_mode: max',
    ],
    'gen/GEN': [
      GROUPS_ARE_OURS,
      ...SCORES.flatMap((points, group) => [
        `# ST: ${points}`,
        ...inGroup(places, group).map(({ name }) => name),
      ]),
    ],
  }),
  nextStep: ({ folder, name }) =>
    `run cmsImportTask ${folder}; the task's name will be ${cmsName(name)}`,
};

/** The folder's name, with only the characters that CMS takes. */
function cmsName(folderName: string): string {
  return folderName.match(/[\w-]+/g)?.join('-') ?? 'containers';
}

function uojDependencies(group: number): string[] {
  const setting = `subtask_dependence_${group}`;
  const listed = groupsWithin(group).map((inner, index) => `${setting}_${index + 1} ${inner}`);
  return listed.length === 0 ? [] : [`${setting} many`, ...listed];
}

const uoj: PackageLayout = {
  convention: 'testlib',
  paths: {
    'checker.cpp': 'chk.cpp',
    'validator.cpp': 'val.cpp',
    'solution.cpp': 'std.cpp',
    'statement.md': 'statement.md',
  },
  // UOJ's community edition stores a submission's result in 64 KB, which holds some 240 tests.
  repeats: 'inherited',
  test({ group, number }) {
    const name = group === 0 ? `ex_poj${number + 1}` : `poj${number + 1 - EXAMPLES}`;
    return [`${name}.in`, `${name}.out`];
  },
  anyInput: /\.in$/,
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
        ...uojDependencies(index + 1),
      ]),
    ],
  }),
  nextStep: ({ folder }) =>
    `zip the files in ${folder}, upload that as the problem's data, and paste statement.md as its statement`,
};

export const LAYOUTS = { kattis, domjudge, sio2, cms, uoj } as const;
