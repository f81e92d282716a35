import { assignFields, autoclass, Fields, type RecordOf } from 'fieldchain';

class Queue {
  jobs = 1;
}

interface Job extends RecordOf<{ id: number; retries: number }, ['id', 'retries']> {}
@autoclass(Fields<{ id: number; retries: number }>().id.retries(0))
class Job extends Queue {
  static displayName = 'Job';
  constructor(...args: unknown[]) {
    super();
    assignFields(this, args);
  }
}

const job = new Job({ id: 7 });
console.log(String(job.copy({ retries: 2 })), job.equals(new Job(7)), job.jobs, job instanceof Job);
