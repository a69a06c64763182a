import type { JSX } from 'preact';

type Props = Omit<JSX.ButtonHTMLAttributes<HTMLButtonElement>, 'class'> & {
  /** At most one `primary` in sight. `quiet` has no outline, and `link` stands in running text. */
  readonly kind?: 'primary' | 'plain' | 'quiet' | 'link';
  readonly class?: string;
};

export function Button({ kind = 'plain', class: more = '', ...rest }: Props): JSX.Element {
  return <button type="button" class={`button ${kind} ${more}`} {...rest} />;
}
