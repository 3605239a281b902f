/** The code that routers in this process have asked for, so that a test can wait for it. */
export const loads = {begun: 0, pending: 0};

export async function countLoad<Result>(load: () => Result | Promise<Result>): Promise<Result> {
  loads.begun++;
  loads.pending++;
  try {
    return await load();
  } finally {
    loads.pending--;
  }
}
