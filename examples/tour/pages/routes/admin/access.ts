import type {Guard} from 'platen/router';

const access: Guard = () => '/routes?denied=admin';

export default access;
