import type { JSX } from 'preact';
import type { Degree } from '../../../wasm/src/internal.ts';
import { useShading } from './shading.ts';

interface Props {
  /** Undefined is the bottom degree, as `degreeIn` gives it. */
  readonly degree: Degree | undefined;
  /** Outlined, as the one to look at. */
  readonly marked?: boolean;
}

function Shaded({ degree, marked, as: Tag }: Props & { readonly as: 'td' | 'span' }): JSX.Element {
  const shading = useShading();
  const name = degree?.trim() || shading.bottom;
  const level = shading.level(name) ?? 0;
  return (
    <Tag
      class={`degree${level === 0 ? ' bottom' : ''}${marked ? ' marked' : ''}`}
      style={{ '--level': level }}
    >
      {name}
    </Tag>
  );
}

/** A degree in running text, by shade and number. */
export const DegreeChip = (props: Props): JSX.Element => <Shaded {...props} as="span" />;

/** A degree as a table's cell. */
export const DegreeCell = (props: Props): JSX.Element => <Shaded {...props} as="td" />;

/** A named row of a plain table of degrees. */
export function DegreeRow(props: {
  readonly name: string | undefined;
  readonly degrees: readonly Degree[];
}): JSX.Element {
  return (
    <tr>
      <th scope="row">{props.name}</th>
      {props.degrees.map((degree, at) => (
        <DegreeCell key={at} degree={degree} />
      ))}
    </tr>
  );
}
