// All that only a request needs, the validator included. It loads on first use, as the rows do.
export { checkAnswer } from '../answers/check-answer';
export { checkRequest } from '../answers/check-request';
export { refuse } from '../answers/refuse';
export { send } from '../answers/send';
export { Refusal } from '../rows/refusal';
export { setMisfitsAside } from '../rows/set-misfits-aside';
export { Store } from '../rows/store';
export { remark } from '../schemas/remark';
export { answerLive } from './answer-live';
