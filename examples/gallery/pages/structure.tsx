import {Box, Col, Row, Text} from 'platen';
import {Badge, Banner, Card, KeyHints, Separator, useTheme} from 'platen/ui';
import type {ReactElement} from 'react';

export const metadata = {title: 'Structure'};

const variants = ['accent', 'info', 'success', 'warning', 'danger', 'muted'] as const;

export default function Structure(): ReactElement {
  const {colors} = useTheme();
  return (
    <Row>
      <Col span={12}>
        <Card title="Banner" flexDirection="row" flexWrap="wrap" columnGap={6}>
          <Banner>Platen</Banner>
          <Banner color={colors.info}>12:45</Banner>
          <Banner color={colors.success}>98%</Banner>
        </Card>
      </Col>
      <Col span={6} sm={12}>
        <Card title="Card" footer="A footer" flexGrow={1}>
          <Text wrap="wrap-trim">
            A title sits in the border, which lights up while focus is inside.
          </Text>
        </Card>
      </Col>
      <Col span={6} sm={12}>
        <Card title="Separator">
          <Box gap={1}>
            <Text>Left</Text>
            <Separator orientation="vertical" />
            <Text>Right</Text>
          </Box>
          <Separator title="Yesterday" />
          <Text>Below</Text>
        </Card>
      </Col>
      <Col span={12}>
        <Card title="Badge" flexDirection="row" flexWrap="wrap" gap={1}>
          {variants.map(variant => (
            <Badge key={variant} variant={variant}>
              {variant}
            </Badge>
          ))}
        </Card>
        <Card title="KeyHints">
          <KeyHints hints={[{keys: ['up', 'down'], description: 'move'}]} />
        </Card>
      </Col>
    </Row>
  );
}
