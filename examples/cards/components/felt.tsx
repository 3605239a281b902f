import {Box, type DOMElement, Text, useBoxMetrics, useTerminal, useWindowSize} from 'platen';
import {Banner, useTheme} from 'platen/ui';
import {type ReactElement, useRef} from 'react';
import {SEATS} from '../game/state.js';
import type {SeenPlayer, View} from '../game/view.js';
import {sizes} from './card-faces.js';
import {Fan} from './fan.js';
import {HandLabel, scoreText} from './hand-label.js';
import {NEIGHBOUR_WIDTH, Neighbour} from './neighbour.js';

type Room = {readonly width: number; readonly height: number};

const SIDES_FROM = 76;
const BANNER_FROM = 45;
/** The dealer's label, the house rules and the player's label. */
const LABEL_ROWS = 3;
const HAND_GAP = 3;

function HouseRules({width}: {width: number}): ReactElement {
  const {colors} = useTheme();
  const rules = ['Blackjack pays 3 to 2', 'Dealer stands on 17'];
  return <Text color={colors.muted}>{width < 44 ? rules[0] : rules.join(' · ')}</Text>;
}

function Welcome({room}: {room: Room}): ReactElement {
  const {colors} = useTheme();
  return (
    <>
      {room.width >= BANNER_FROM && <Banner color={colors.accent}>Blackjack</Banner>}
      <Fan cards={['A♠', 'K♣']} room={room} />
      <HouseRules width={room.width} />
    </>
  );
}

function Hands({view: {dealer, me}, room}: {view: View; room: Room}): ReactElement {
  const hands = me?.hands ?? [];
  const share = Math.floor((room.width + HAND_GAP) / Math.max(1, hands.length)) - HAND_GAP;
  return (
    <>
      <Box flexDirection="column" alignItems="center">
        <Text bold>Dealer{dealer.score && ` ${scoreText(dealer.score)}`}</Text>
        <Fan cards={dealer.cards} room={room} />
      </Box>
      <HouseRules width={room.width} />
      <Box columnGap={HAND_GAP} minHeight={room.height + 1}>
        {hands.map((hand, index) => (
          <Box key={index} flexDirection="column" alignItems="center" maxWidth={share}>
            <Fan cards={hand.cards} room={{...room, width: share}} isTight={hands.length > 1} />
            <HandLabel hand={hand} />
          </Box>
        ))}
      </Box>
    </>
  );
}

function Side({players}: {players: readonly SeenPlayer[]}): ReactElement {
  return (
    <Box
      flexDirection="column"
      justifyContent="space-around"
      width={NEIGHBOUR_WIDTH}
      flexShrink={0}
    >
      {players.map(player => (
        <Neighbour key={player.id} player={player} />
      ))}
    </Box>
  );
}

/** When more are here than there are seats, those with chips on the table are shown. */
function seated(others: readonly SeenPlayer[]): SeenPlayer[] {
  const claim = (one: SeenPlayer): number => (one.stake > 0 ? 2 : Math.min(1, one.hands.length));
  const chosen = others.toSorted((a, b) => claim(b) - claim(a)).slice(0, SEATS);
  return others.filter(player => chosen.includes(player));
}

/** The table top: the dealer above, the viewer below, and everyone else round the edge. */
export function Felt({view}: {view: View}): ReactElement {
  const {isFullscreen} = useTerminal();
  const {columns} = useWindowSize();
  const middle = useRef<DOMElement>(null);
  const {width, height} = useBoxMetrics(middle);
  const room = {width, height: Math.min(sizes.large.height, Math.floor((height - LABEL_ROWS) / 2))};
  const others = seated(view.others);
  const hasSides = columns >= SIDES_FROM && others.length > 0;
  const grow = isFullscreen
    ? {flexGrow: 1, flexBasis: 0, overflow: 'hidden' as const}
    : {minHeight: sizes.large.height * 2 + LABEL_ROWS};
  return (
    <>
      <Box {...grow} columnGap={1}>
        {hasSides && <Side players={others.filter((_, index) => index % 2 === 0)} />}
        <Box ref={middle} flexGrow={1} flexBasis={0}>
          <Box
            position="absolute"
            width="100%"
            height="100%"
            flexDirection="column"
            alignItems="center"
            justifyContent="space-evenly"
          >
            {view.dealer.cards.length > 0 ? (
              <Hands view={view} room={room} />
            ) : (
              <Welcome room={room} />
            )}
          </Box>
        </Box>
        {hasSides && <Side players={others.filter((_, index) => index % 2 === 1)} />}
      </Box>
      {!hasSides && others.map(player => <Neighbour key={player.id} player={player} isCompact />)}
    </>
  );
}
