import type { Routes } from '@angular/router';
import { OrderDetail } from './orders/order-detail';
import { OrderEdit } from './orders/order-edit';
import { OrderList } from './orders/order-list';
import { ProductList } from './products/product-list';
import { signedIn, signedOut } from './session/guards';
import { SignIn } from './session/sign-in';
import { SupplierList } from './suppliers/supplier-list';

export const appRoutes: Routes = [
  {
    path: 'sign-in',
    title: 'Sign in · Order Desk',
    component: SignIn,
    canActivate: [signedOut],
    runGuardsAndResolvers: 'always',
  },
  {
    path: '',
    canActivate: [signedIn],
    runGuardsAndResolvers: 'always',
    children: [
      { path: 'orders', title: 'Orders · Order Desk', component: OrderList },
      { path: 'orders/:id', title: 'Order · Order Desk', component: OrderDetail },
      { path: 'orders/:id/edit', title: 'Edit order · Order Desk', component: OrderEdit },
      { path: 'products', title: 'Products · Order Desk', component: ProductList },
      { path: 'suppliers', title: 'Suppliers · Order Desk', component: SupplierList },
      { path: '', pathMatch: 'full', redirectTo: 'orders' },
    ],
  },
  { path: '**', redirectTo: 'orders' },
];
