// A generated module is the only user of this entry point.
export { fromPlan as ɵfromPlan } from './from-plan';
export type { Plan as ɵPlan } from './plan/plan';
