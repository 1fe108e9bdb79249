import { NgModule } from '@angular/core';

/**
 * Marks the injector that has the mock router. `MockRouter` provides itself there, so that only an
 * app that imports it carries it, and any other injector still does not know it.
 */
@NgModule()
export class MockRouterScope {}
