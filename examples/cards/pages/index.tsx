import {useSession} from 'platen';
import type {Metadata, PageProps} from 'platen/router';
import type {ReactElement} from 'react';
import {Blackjack} from '../components/blackjack.js';
import {seededShoe} from '../game/cards.js';

export const metadata: Metadata = {title: 'Blackjack'};

export default function Page({searchParams: {seed}}: PageProps): ReactElement {
  const {isRemote} = useSession();
  // A visitor who could choose the seed would know everyone's cards.
  if (seed === undefined || isRemote) return <Blackjack />;
  return <Blackjack shoeFor={round => seededShoe(`${seed}/${round}`)} />;
}
