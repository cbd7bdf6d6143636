// The tab's storage. The page works the same where the storage is refused or full.
export function load(key: string): string | undefined {
  try {
    return sessionStorage.getItem(`twofill.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** An empty object stands for what is missing or damaged. */
export function loadJson(key: string): object {
  try {
    return JSON.parse(load(key) ?? '{}') as object;
  } catch {
    return {};
  }
}

/** @returns whether there was room. */
export function save(key: string, value: string | undefined): boolean {
  try {
    // First, so that if the storage is full, a reload does not bring back an older value.
    sessionStorage.removeItem(`twofill.${key}`);
    if (value !== undefined) sessionStorage.setItem(`twofill.${key}`, value);
    return true;
  } catch {
    return false;
  }
}
