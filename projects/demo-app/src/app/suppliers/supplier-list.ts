import { DatePipe } from '@angular/common';
import { HttpClient, httpResource } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject, linkedSignal, signal } from '@angular/core';
import { FormsModule, type NgForm } from '@angular/forms';
import { Action } from '../ui/action';
import { ActionError } from '../ui/action-error';
import { LoadState } from '../ui/load-state';
import { Pager } from '../ui/pager';
import { Placeholder } from '../ui/placeholder';

interface Supplier {
  id: number;
  company: string;
  email: string;
  createdAt: string;
}

@Component({
  selector: 'app-supplier-list',
  imports: [ActionError, DatePipe, FormsModule, LoadState, Pager, Placeholder],
  templateUrl: './supplier-list.html',
  styleUrl: './supplier-list.css',
  host: { class: 'stack' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SupplierList {
  private readonly http = inject(HttpClient);

  protected readonly size = 8;
  protected readonly search = signal('');
  protected readonly page = linkedSignal({ source: this.search, computation: () => 1 });
  protected readonly saving = new Action();
  protected readonly list = httpResource<{ items: Supplier[]; total: number }>(() => ({
    url: 'api/suppliers',
    params: { page: this.page(), size: this.size, search: this.search() },
  }));

  protected add(form: NgForm): void {
    this.saving.run(this.http.post('api/suppliers', form.value), () => {
      form.resetForm();
      this.page.set(1);
      this.list.reload();
    });
  }

  protected remove({ id }: Supplier, isLastOnPage: boolean): void {
    this.saving.run(this.http.delete(`api/suppliers/${id}`), () => {
      if (isLastOnPage && this.page() > 1) this.page.update((page) => page - 1);
      else this.list.reload();
    });
  }
}
