// Apart from the built code, because a script that comes from the command's compile cache cannot call import().
module.exports = (url) => import(url);
